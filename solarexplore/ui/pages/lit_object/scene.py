"""The picture of the lit object, at equilibrium."""

import math

from solarexplore.models.lit_object.result import Inputs, LitObjectResult
from solarexplore.ui import svg
from solarexplore.ui.svg import Point, towards
from solarexplore.words import units
from solarexplore.words.text import N_, Amount, Message, Voice

_CENTRE = (215.0, 205.0)
_SUN = (48.0, 65.0)
#: Bearings from the object to where its light comes from.
_TO_SUN, _TO_MIRRORS = -50.0, -90.0
_MIRRORS_DRAWN = 7


def scene(result: LitObjectResult, voice: Voice, concealed: bool) -> str:
    inputs = result.inputs
    powers = (result.incident_power, result.convection_loss, result.radiation_loss)
    per_watt = svg.arrow_scale(*(power / inputs.area for power in powers)) / inputs.area
    source = _TO_MIRRORS if inputs.use_mirrors else _TO_SUN

    def flow(bearing: float, watts: float, colour: str, opacity: float = 1) -> str:
        near, far = towards(_CENTRE, bearing, 68), towards(_CENTRE, bearing, 138)
        return svg.arrow(near, far, watts * per_watt, colour, opacity)

    def label(at: Point, name: Message, watts: float) -> str:
        return svg.label(voice, at, name, Amount(abs(watts), units.POWER), size=14)

    beam = (
        towards(_CENTRE, source, 128 if inputs.use_mirrors else 172),
        towards(_CENTRE, source, 16),
    )
    description = N_("The object in its beam of light. Each arrow is as wide as its power.")
    losses = [
        flow(66, result.convection_loss, "convection"),
        flow(114, result.radiation_loss, "radiation"),
        label((346, 106), N_("Convection"), result.convection_loss),
        label((346, 296), N_("Radiation"), result.radiation_loss),
        _verdict(result, voice),
    ]
    return svg.picture(
        voice.html(description),
        _mirrors(inputs, voice) if inputs.use_mirrors else "",
        svg.sun(_SUN, shining=inputs.beam_irradiance > 0),
        svg.arrow(*beam, result.incident_power * per_watt, "sun"),
        _slab(inputs, source, voice),
        flow(8, result.reflected_power, "sun", 0.5),
        label(
            (136, 140) if inputs.use_mirrors else (82, 168), N_("Light in"), result.incident_power
        ),
        label((235, 36), N_("Reflected"), result.reflected_power),
        *([svg.text((_CENTRE[0], 296), "?", size=32)] if concealed else losses),
    )


def _slab(inputs: Inputs, source: float, voice: Voice) -> str:
    normal = source + inputs.incidence_angle
    depth = min(max(110 * inputs.thickness / math.sqrt(inputs.area), 3), 32)

    def strip(half: float, back: float) -> list[Point]:
        ends = [towards(_CENTRE, normal + 90, half), towards(_CENTRE, normal - 90, half)]
        return [*ends, *(towards(end, normal, -back) for end in reversed(ends))]

    lit_half = 55 * math.sqrt(inputs.lit_area / inputs.area)
    arc = [towards(_CENTRE, source + inputs.incidence_angle * i / 12, 52) for i in range(13)]
    angle = voice.html(Amount(inputs.incidence_angle, units.ANGLE))
    x, y = towards(_CENTRE, normal, 78)
    return "".join(
        [
            svg.polygon(strip(55, depth), svg.shade(inputs.absorptivity), outline=True),
            svg.polygon(strip(max(lit_half, 2), -3), "heat") if inputs.incident_power else "",
            svg.line([_CENTRE, towards(_CENTRE, normal, 64)], "ink", dashed=True),
            svg.line(arc, "ink"),
            svg.text((x, y + 5), angle, size=13),
        ]
    )


def _mirrors(inputs: Inputs, voice: Voice) -> str:
    drawn = min(inputs.mirror_count, _MIRRORS_DRAWN)
    parts = []
    for index in range(drawn):
        bearing = _TO_MIRRORS - 4 + 6.5 * (index - (drawn - 1) / 2)
        mirror = towards(_CENTRE, bearing, 180)
        # A mirror faces halfway between the sun above it and the object.
        facing = (bearing + 180) / 2
        ends = [towards(mirror, facing + turn, 9) for turn in (90, -90)]
        if inputs.beam_irradiance:
            parts.append(svg.line([(mirror[0], _SUN[1] + 36), mirror, _CENTRE], "sun", 0.8))
        parts.append(svg.line(ends, "muted", 4))
    words = (
        N_("Mirrors: {count}", count=Amount(inputs.mirror_count, digits=8)),
        N_("Distance: {distance}", distance=Amount(inputs.mirror_distance, units.LENGTH)),
        N_("Spot: {side}", side=Amount(inputs.spot_side, units.SHORT_LENGTH)),
    )
    return "".join(parts) + svg.text((10, 314), *map(voice.rich, words), anchor="start", size=13)


def _verdict(result: LitObjectResult, voice: Voice) -> str:
    absorbed = N_("Absorbs {power}", power=Amount(result.absorbed_power, units.POWER))
    parts = svg.text((_CENTRE[0], 308), voice.rich(absorbed))
    if (end := result.equilibrium_temperature) is not None:
        parts += svg.text((_CENTRE[0], 288), voice.rich(Amount(end, units.TEMPERATURE)), size=22)
        parts += svg.text((390, 348), voice.html(N_("Once it has settled")), anchor="end", size=13)
    return parts
