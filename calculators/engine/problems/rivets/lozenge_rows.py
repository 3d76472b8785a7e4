"""How the rivets of a diamond joint are laid out in rows, the outermost first."""


def butt_rows(rivets: int, most_in_row: int) -> list[int]:
    """Rows of 1, 2, 3 and so on; a surplus comes off the fullest, the outermost of equals."""
    rows: list[int] = []
    while sum(rows) < rivets:
        rows.append(min(len(rows) + 1, most_in_row))
    while sum(rows) > rivets:
        rows[rows.index(max(rows))] -= 1
    return rows


def lap_rows(rivets: int, most_in_row: int) -> list[int]:
    """Each plate of a lap is pulled from its own end, so the rows grow from both ends alike."""
    end: list[int] = []
    while rivets - 2 * sum(end) >= 2 * (row := min(len(end) + 1, most_in_row)):
        end.append(row)
    rest = rivets - 2 * sum(end)
    middle = [rest - rest // 2, rest // 2] if rest > most_in_row else [rest] if rest else []
    return [*end, *middle, *reversed(end)]


def rivets_before(rows: list[int], index: int, *, lap: bool) -> int:
    """The rivets that must give way before the plate can tear through this row."""
    before, after = sum(rows[:index]), sum(rows[index + 1 :])
    return min(before, after) if lap else before
