<?xml version="1.0" encoding="UTF-8"?>
<!-- A shed of 10 m by 6 m by 3 m under a cold loft, written for these tests. -->
<gbXML xmlns="http://www.gbxml.org/schema" version="6.01" lengthUnit="Meters" temperatureUnit="C">
  <Campus id="campus">
    <Location><Latitude>50</Latitude><CADModelAzimuth>0</CADModelAzimuth></Location>
    <Building id="building" buildingType="Office">
      <Name>Kůlna</Name>
      <Space id="room" conditionType="Heated" zoneIdRef="zone"><Name>Room</Name></Space>
      <Space id="loft" conditionType="Unconditioned"><Name>Loft</Name></Space>
    </Building>
    <Surface id="South" surfaceType="ExteriorWall" constructionIdRef="wall">
      <AdjacentSpaceId spaceIdRef="room"/>
      <PlanarGeometry><PolyLoop>
        <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
        <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
        <CartesianPoint><Coordinate>10</Coordinate><Coordinate>0</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
        <CartesianPoint><Coordinate>10</Coordinate><Coordinate>0</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
      </PolyLoop></PlanarGeometry>
      <Opening id="light" openingType="FixedWindow" windowTypeIdRef="window">
        <PlanarGeometry><PolyLoop>
          <CartesianPoint><Coordinate>1</Coordinate><Coordinate>0</Coordinate><Coordinate>2.5</Coordinate></CartesianPoint>
          <CartesianPoint><Coordinate>1</Coordinate><Coordinate>0</Coordinate><Coordinate>1</Coordinate></CartesianPoint>
          <CartesianPoint><Coordinate>3</Coordinate><Coordinate>0</Coordinate><Coordinate>1</Coordinate></CartesianPoint>
          <CartesianPoint><Coordinate>3</Coordinate><Coordinate>0</Coordinate><Coordinate>2.5</Coordinate></CartesianPoint>
        </PolyLoop></PlanarGeometry>
      </Opening>
    </Surface>
    <Surface id="East" surfaceType="ExteriorWall" constructionIdRef="wall">
      <AdjacentSpaceId spaceIdRef="room"/>
      <PlanarGeometry><PolyLoop>
        <CartesianPoint><Coordinate>10</Coordinate><Coordinate>0</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
        <CartesianPoint><Coordinate>10</Coordinate><Coordinate>0</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
        <CartesianPoint><Coordinate>10</Coordinate><Coordinate>6</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
        <CartesianPoint><Coordinate>10</Coordinate><Coordinate>6</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
      </PolyLoop></PlanarGeometry>
      <Opening id="entry" openingType="NonSlidingDoor" constructionIdRef="door">
        <PlanarGeometry><PolyLoop>
          <CartesianPoint><Coordinate>10</Coordinate><Coordinate>1</Coordinate><Coordinate>2</Coordinate></CartesianPoint>
          <CartesianPoint><Coordinate>10</Coordinate><Coordinate>1</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
          <CartesianPoint><Coordinate>10</Coordinate><Coordinate>2</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
          <CartesianPoint><Coordinate>10</Coordinate><Coordinate>2</Coordinate><Coordinate>2</Coordinate></CartesianPoint>
        </PolyLoop></PlanarGeometry>
      </Opening>
    </Surface>
    <Surface id="North" surfaceType="ExteriorWall" constructionIdRef="wall">
      <AdjacentSpaceId spaceIdRef="room"/>
      <PlanarGeometry><PolyLoop>
        <CartesianPoint><Coordinate>10</Coordinate><Coordinate>6</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
        <CartesianPoint><Coordinate>10</Coordinate><Coordinate>6</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
        <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
        <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
      </PolyLoop></PlanarGeometry>
    </Surface>
    <Surface id="West" surfaceType="ExteriorWall" constructionIdRef="wall">
      <AdjacentSpaceId spaceIdRef="room"/>
      <PlanarGeometry><PolyLoop>
        <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
        <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
        <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
        <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
      </PolyLoop></PlanarGeometry>
    </Surface>
    <Surface id="Ceiling" surfaceType="InteriorFloor" constructionIdRef="ceiling">
      <AdjacentSpaceId spaceIdRef="loft"/>
      <AdjacentSpaceId spaceIdRef="room"/>
      <PlanarGeometry><PolyLoop>
        <CartesianPoint><Coordinate>10</Coordinate><Coordinate>6</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
        <CartesianPoint><Coordinate>10</Coordinate><Coordinate>0</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
        <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
        <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
      </PolyLoop></PlanarGeometry>
    </Surface>
    <Surface id="Slab" surfaceType="SlabOnGrade" constructionIdRef="slab">
      <AdjacentSpaceId spaceIdRef="room"/>
      <PlanarGeometry><PolyLoop>
        <CartesianPoint><Coordinate>10</Coordinate><Coordinate>6</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
        <CartesianPoint><Coordinate>10</Coordinate><Coordinate>0</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
        <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
        <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
      </PolyLoop></PlanarGeometry>
    </Surface>
    <Surface id="Deck" surfaceType="Roof" constructionIdRef="roof">
      <AdjacentSpaceId spaceIdRef="loft"/>
      <PlanarGeometry><PolyLoop>
        <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6</Coordinate><Coordinate>4</Coordinate></CartesianPoint>
        <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>4</Coordinate></CartesianPoint>
        <CartesianPoint><Coordinate>10</Coordinate><Coordinate>0</Coordinate><Coordinate>4</Coordinate></CartesianPoint>
        <CartesianPoint><Coordinate>10</Coordinate><Coordinate>6</Coordinate><Coordinate>4</Coordinate></CartesianPoint>
      </PolyLoop></PlanarGeometry>
    </Surface>
  </Campus>
  <Zone id="zone"><DesignHeatT unit="F">69.8</DesignHeatT></Zone>
  <Construction id="wall"><Name>Brick wall</Name><U-value unit="WPerSquareMeterK">0.326</U-value><LayerId layerIdRef="wall-layers"/></Construction>
  <Layer id="wall-layers"><MaterialId materialIdRef="wool"/><MaterialId materialIdRef="gap"/><MaterialId materialIdRef="brick"/></Layer>
  <Construction id="ceiling"><Name>Loft floor</Name><LayerId layerIdRef="ceiling-layers"/></Construction>
  <Layer id="ceiling-layers"><MaterialId materialIdRef="quilt"/></Layer>
  <Construction id="slab"><Name>Slab</Name><LayerId layerIdRef="slab-layers"/></Construction>
  <Layer id="slab-layers"><MaterialId materialIdRef="carpet"/><MaterialId materialIdRef="brick"/></Layer>
  <Construction id="roof"><Name>Tiled roof</Name><LayerId layerIdRef="roof-layers"/></Construction>
  <Layer id="roof-layers"><MaterialId materialIdRef="tiles"/></Layer>
  <Construction id="door"><Name>Door</Name><LayerId layerIdRef="door-layers"/></Construction>
  <Layer id="door-layers"><MaterialId materialIdRef="panel"/></Layer>
  <Material id="brick"><Name>Brick</Name><Thickness unit="Meters">0.2</Thickness><Conductivity unit="WPerMeterK">0.8</Conductivity></Material>
  <Material id="wool"><Name>Wool</Name><Thickness unit="Millimeters">100</Thickness><Conductivity unit="WPerMeterK">0.04</Conductivity></Material>
  <Material id="tiles"><Name>Tiles</Name><Thickness unit="Centimeters">2</Thickness><Conductivity unit="WPerMeterK">1.0</Conductivity></Material>
  <Material id="gap"><Name>Gap</Name><R-value unit="SquareMeterKPerW">0.15</R-value></Material>
  <Material id="quilt"><Name>Quilt</Name><R-value unit="SquareMeterKPerW">5</R-value></Material>
  <Material id="panel"><Name>Panel</Name><R-value unit="SquareMeterKPerW">0.5</R-value></Material>
  <Material id="carpet"><Name>Carpet</Name><R-value unit="SquareMeterKPerW">0.2</R-value></Material>
  <WindowType id="window">
    <Name>Window</Name>
    <U-value unit="WPerSquareMeterK">1.8</U-value>
    <SolarHeatGainCoeff unit="Fraction" solarIncidentAngle="60">0.28</SolarHeatGainCoeff>
    <SolarHeatGainCoeff unit="Fraction" solarIncidentAngle="0">0.35</SolarHeatGainCoeff>
    <SolarHeatGainCoeff unit="Fraction">0.3</SolarHeatGainCoeff>
    <Transmittance unit="Percent" type="Visible">60</Transmittance>
  </WindowType>
</gbXML>
