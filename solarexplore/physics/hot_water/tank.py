"""One time step of a tank of equal layers, listed from the bottom up.

Temperatures count from the room's. Every rate is a conductance or a flow's ṁc, times the step's
length, over one layer's heat capacity; so every heat is in kelvin of one layer.

A layer obeys du/dt = I − x u. Here x is the sum of its outflows and its loss to the room, and I
the sum of its inflows times their temperatures. Each layer is solved exactly for the step's mean
I, and hands its own mean on. That conserves energy, and no step is long enough to overshoot.

The functions return closures with the constants worked out, since a year takes 10⁴ steps.
"""

import math
from collections.abc import Callable
from operator import mul

Layers = list[float]
#: The new layers; the heat sent to the tap, lost to the room and gained from the loop; the share
#: of the step in which the loop was feeding; that share times the bottom's mean; and the share in
#: which the cut-out held the pump. A named tuple would take several times as long to make.
Outcome = tuple[Layers, float, float, float, float, float, float]
#: Given the layers, the mains temperature and the heat that the tap needs.
Resting = Callable[[Layers, float, float], Outcome]
#: Given the layers, the mains, and the heat that the loop would hand to water at zero.
Charging = Callable[[Layers, float, float], Outcome]


def wall_area(volume: float) -> float:
    """Of a cylinder twice as tall as wide, with both ends: 2.5 π d² in m², for V = π d³/2 in m³.

    >>> round(wall_area(0.3), 2)
    2.6
    """
    return 2.5 * math.pi * math.cbrt(2 * volume / math.pi) ** 2


def relaxation(x: float) -> tuple[float, float, float]:
    """e, m and n, such that after one step u′ = e u + m I, and the step's mean is m u + n I.

    >>> relaxation(0)
    (1.0, 1.0, 0.5)
    """
    if x < 1e-5:
        n = 0.5 - x / 6
        return math.exp(-x), 1 - x * n, n
    m = -math.expm1(-x) / x
    return math.exp(-x), m, (1 - m) / x


def settled(layers: Layers) -> Layers:
    """Mix every layer that is colder than the one beneath it, until none is.

    >>> settled([10.0, 50.0, 60.0, 10.0])
    [10.0, 40.0, 40.0, 40.0]
    """
    # As a rule only the top is upset, by cooler water from the loop.
    size, total = 1, layers[-1]
    for level in layers[-2::-1]:
        if level * size <= total:
            break
        size += 1
        total += level
    mixed = layers[:-size] + [total / size] * size
    return mixed if mixed == sorted(mixed) else _pooled(mixed)


def _pooled(layers: Layers) -> Layers:
    done: Layers = []
    sizes: list[int] = []
    for level in layers:
        size = 1
        while done and done[-1] > level:
            more = sizes.pop()
            level = (level * size + done.pop() * more) / (size + more)
            size += more
        done.append(level)
        sizes.append(size)
    mixed: Layers = []
    for at, size in enumerate(sizes):
        mixed += [done[at]] * size
    return mixed


def resting(draw: float, loss: float) -> Resting:
    """With the loop still, mains water pushes the layers up.

    Where that would give the tap more than it needs, the mixing valve makes it a `blend` with a
    step without draw. That is written out here, since half of all steps take this path.
    """
    e, m, n = relaxation(draw + loss)
    to_end, to_mean = m * draw, n * draw
    e_shut, m_shut, _ = relaxation(loss)

    def step(layers: Layers, mains: float, need: float) -> Outcome:
        mean, means = mains, 0.0
        for level in layers:
            mean = m * level + to_mean * mean
            means += mean
        delivered, own, beneath = draw * (mean - mains), e, to_end
        if delivered > need:
            share = need / delivered
            delivered, means = need, share * means + (1 - share) * m_shut * sum(layers)
            own, beneath = share * e + (1 - share) * e_shut, share * to_end
        new, mean = [], mains
        for level in layers:
            new.append(own * level + beneath * mean)
            mean = m * level + to_mean * mean
        if new != sorted(new):
            new = settled(new)
        return new, delivered, loss * means, 0.0, 0.0, 0.0, 0.0

    return step


def charging(count: int, flow: float, coupling: float, draw: float, loss: float) -> Charging:
    """`flow` leaves the bottom, gains `offer − coupling · bottom`, and enters the top.

    Between the layers only the difference of `flow` and `draw` moves.
    """
    if count == 1:
        return _charging_mixed(coupling, draw, loss)
    net, downwards, carried = abs(flow - draw), flow > draw, flow - coupling
    e, m, n = relaxation(net + loss)
    e_end, m_end, n_end = relaxation(max(flow, draw) + loss)
    to_end, to_mean = m * net, n * net
    # The bottom's mean is linear in the layers and in what enters the top, which closes the circle.
    weights, by_top = [m_end], 0.0
    if downwards:
        reach = n_end * net
        for _ in range(count - 2):
            weights.append(reach * m)
            reach *= to_mean
        weights.append(reach * m_end)
        by_top = reach * n_end
    circling = 1 / (1 - carried * by_top)

    def step(layers: Layers, mains: float, offer: float) -> Outcome:
        cold = draw * mains
        bottom = (sum(map(mul, weights, layers)) + n_end * cold + by_top * offer) * circling
        hot = carried * bottom + offer
        if downwards:
            level, between, last, inflow, joining = (
                layers[-1],
                layers[-2:0:-1],
                layers[0],
                hot,
                cold,
            )
        else:
            level, between, last, inflow, joining = layers[0], layers[1:-1], layers[-1], cold, hot
        new = [e_end * level + m_end * inflow]
        first = means = mean = m_end * level + n_end * inflow
        for level in between:
            new.append(e * level + to_end * mean)
            mean = m * level + to_mean * mean
            means += mean
        inflow = net * mean + joining
        new.append(e_end * last + m_end * inflow)
        top = mean = m_end * last + n_end * inflow
        if downwards:
            new.reverse()
            top = first
        if new != sorted(new):
            new = settled(new)
        gained = offer - coupling * bottom
        return new, draw * (top - mains), loss * (means + mean), gained, 1.0, bottom, 0.0

    return step


def _charging_mixed(coupling: float, draw: float, loss: float) -> Charging:
    e, m, n = relaxation(coupling + draw + loss)

    def step(layers: Layers, mains: float, offer: float) -> Outcome:
        inflow = offer + draw * mains
        new, mean = e * layers[0] + m * inflow, m * layers[0] + n * inflow
        return [new], draw * (mean - mains), loss * mean, offer - coupling * mean, 1.0, mean, 0.0

    return step


def blend(share: float, one: Outcome, other: Outcome) -> Outcome:
    """A step that goes one way for a `share` of the time, and the other way for the rest.

    A mean of two steps conserves energy and keeps the layers in order, as both of them do.
    """
    rest = 1 - share
    layers, delivered, lost, gained, duty, bottom, held = one
    others = other[0]
    return (
        [share * level + rest * others[at] for at, level in enumerate(layers)],
        share * delivered + rest * other[1],
        share * lost + rest * other[2],
        share * gained + rest * other[3],
        share * duty + rest * other[4],
        share * bottom + rest * other[5],
        share * held + rest * other[6],
    )
