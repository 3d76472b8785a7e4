import threading

import pytest

from calculators.views.turns import in_turn


def test_a_second_view_waits_for_the_first():
    order = []
    second = threading.Thread(target=in_turn(lambda: order.append("second")))

    @in_turn
    def first():
        second.start()
        second.join(0.1)
        order.append("first")

    first()
    second.join()
    assert order == ["first", "second"]


def test_a_view_that_fails_gives_up_its_turn():
    with pytest.raises(ZeroDivisionError):
        in_turn(lambda: 1 / 0)()
    served = []
    other = threading.Thread(target=in_turn(lambda: served.append(True)), daemon=True)
    other.start()
    other.join(10)
    assert served == [True]
