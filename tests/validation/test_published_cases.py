import pytest

from validation.cases import CASES, appendix_a


@pytest.mark.parametrize("case", CASES, ids=lambda case: f"{case.method}: {case.name}")
def test_case_agrees_with_its_source(case, tmp_path):
    rows = case.rows(tmp_path)
    outside = [row for row in rows if not row.agrees]
    assert rows
    assert len(outside) == case.misses, outside


def test_appendix_a_misses_are_small(tmp_path):
    rows = appendix_a(tmp_path)
    assert len(rows) == 117
    assert max(abs(round(row.ours, 3) - row.published) for row in rows) < 0.0021
