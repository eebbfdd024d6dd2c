"""The water heater's equations, for the moment in the picture and then for the day."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from solarexplore.models.hot_water import HotWater
from solarexplore.physics.hot_water import collector, pipes, tank
from solarexplore.ui.working import Step, steps_with
from solarexplore.words import units
from solarexplore.words.calendar import clock
from solarexplore.words.text import N_, Amount

_KELVIN = partial(Amount, quantity=units.TEMPERATURE, digits=5)


def _at_the_hour(model: HotWater) -> dict[str, Amount]:
    day, system = model.result, model.result.inputs.system
    row, light = day.row_at(model.hour), day.light_at(model.hour)
    angles = np.array([light.incidence_angle[0], *collector.diffuse_angles(model.tilt)])
    factors = collector.incidence_factor(angles, model.incidence_modifier)
    effective = collector.effective_light(
        light, model.tilt, model.incidence_modifier, model.soiling
    )
    duty = float(day.pump_duty[row]) or 1.0
    exchanged, intake = day.exchanged_power[row] / duty, day.intake_temperatures[row]
    excess = day.outlet_temperatures[row] - day.air_temperatures[row]
    steady = pipes.pipe_loss(
        model.pipe_length, system.pipe_resistance, system.capacity_rate, excess
    )
    return {
        "θ": Amount(angles[0], units.ANGLE),
        **{f"K_{n}": Amount(k) for n, k in zip(("beam", "sky", "ground"), factors, strict=True)},
        **{f"G_{n}": Amount(g[0], units.FLUX) for n, g in light._asdict().items()},
        "G_eff": Amount(effective[0], units.FLUX),
        "T_air": _KELVIN(day.air_temperatures[row]),
        "T_in": _KELVIN(day.inlet_temperatures[row]),
        "T_out": _KELVIN(day.outlet_temperatures[row]),
        "T_bottom": _KELVIN(intake),
        "T_loop": _KELVIN(system.exchanger_inlet(exchanged, intake)),
        "Q": Amount(day.collected_power[row] / duty, units.POWER),
        "Q_pipe": Amount(steady, units.POWER),
        "Q_tank": Amount(exchanged, units.POWER),
    }


def _fixed(model: HotWater) -> dict[str, Amount]:
    day, system = model.result, model.result.inputs.system
    energies = {
        "E_collected": day.collected,
        "E_pipes": day.pipe_loss,
        "E_wall": day.tank_loss,
        "E_tap": day.delivered,
        "E_stored": day.stored_change,
        "E_backup": day.auxiliary,
        "E_needed": day.demand,
    }
    return {symbol: Amount(kwh, units.ENERGY) for symbol, kwh in energies.items()} | {
        "b_0": Amount(model.incidence_modifier),
        "s": Amount(model.soiling),
        "r": Amount(system.flow_factor),
        "A": Amount(model.collector_area, units.AREA),
        "η_0": Amount(model.optical_efficiency),
        "U_L": Amount(model.loss_coefficient, units.HEAT_TRANSFER),
        "ṁ": Amount(model.flow_rate, units.MASS_FLOW),
        "c": Amount(system.fluid.specific_heat, units.SPECIFIC_HEAT),
        "ρ": Amount(system.fluid.density, units.DENSITY),
        "μ": Amount(system.fluid.viscosity(day.loop_temperature), units.Quantity("Pa·s")),
        "ε": Amount(model.exchanger_effectiveness),
        "L": Amount(model.pipe_length, units.LENGTH),
        "D": Amount(model.pipe_diameter, units.THICKNESS),
        "d": Amount(pipes.bore(model.pipe_diameter), units.THICKNESS),
        "δ": Amount(model.insulation_thickness, units.THICKNESS),
        "λ": Amount(model.insulation_conductivity, units.CONDUCTIVITY),
        "h": Amount(pipes.OUTER_FILM, units.HEAT_TRANSFER),
        "R": Amount(system.pipe_resistance, units.Quantity("m·K/W")),
        "v": Amount(day.pipe_velocity, units.FLOW_SPEED),
        "U": Amount(model.tank_loss_coefficient, units.HEAT_TRANSFER),
        "V": Amount(model.tank_volume, units.VOLUME),
        "A_wall": Amount(tank.wall_area(model.tank_volume), units.AREA),
        "N": Amount(model.tank_layers),
        "m_layer": Amount(model.tank_volume * pipes.WATER.density / model.tank_layers, units.MASS),
        "m_day": Amount(model.daily_draw * pipes.WATER.density / 1000, units.MASS),
        "c_w": Amount(pipes.WATER.specific_heat, units.SPECIFIC_HEAT),
        "T_room": _KELVIN(model.room_temperature),
        "T_set": _KELVIN(model.set_temperature),
        "T_mains": _KELVIN(day.mains_temperature),
    }


def steps(model: HotWater) -> Iterator[Step]:
    day, known = model.result, _fixed(model) | _at_the_hour(model)
    step = steps_with(known)
    if known["θ"].value < 90:
        yield step(
            N_("Glass reflects more of a slanting beam"),
            "K_beam = max(0, 1 − {b_0} · (1 / cos {θ} − 1))",
        )
    yield step(
        N_("The light that counts at {time}", time=clock(model.hour)),
        "G_eff = ({K_beam} · {G_beam} + {K_sky} · {G_sky} + {K_ground} · {G_ground}) · (1 − {s})",
    )
    yield step(
        N_("One metre of pipe resists the flow of heat, by its insulation and its surface"),
        "R = ln(({D} + 2 · {δ}) / {D}) / (2π · {λ}) + 1 / (π · {h} · ({D} + 2 · {δ}))",
    )
    if day.pump_duty[day.row_at(model.hour)]:
        slow = "{r} · " if known["r"].value < 1 else ""
        yield step(
            N_("The collector gains light and loses heat to the air"),
            f"Q = {slow}{{A}} · ({{η_0}} · {{G_eff}} − {{U_L}} · ({{T_in}} − {{T_air}}))",
        )
        yield step(N_("That warms the fluid"), "T_out = {T_in} + {Q} / ({ṁ} · {c})")
        yield step(
            N_("The pipe to the tank loses some, once it is warm itself"),
            "Q_pipe = {ṁ} · {c} · ({T_out} − {T_air}) · (1 − exp(−{L} / ({ṁ} · {c} · {R})))",
        )
        if known["Q_tank"].value:
            yield step(
                N_("The exchanger heats water from the bottom of the tank"),
                "Q_tank = {ε} · {ṁ} · {c} · ({T_loop} − {T_bottom})",
            )
    elif model.loss_coefficient > 0.5:
        yield step(
            N_("The pump is off, so the collector loses all that it gains"),
            "T_out = {T_air} + {η_0} · {G_eff} / {U_L}",
        )
    yield step(N_("Speed in the pipe"), "v = 4 · {ṁ} / (π · {ρ} · {d}²)")
    yield step(
        N_("Reynolds number"), "Re = {ρ} · {v} · {d} / {μ}", answer=Amount(day.reynolds_number)
    )
    yield step(
        N_("The tank is a cylinder twice as tall as wide"), "A_wall = 2.5π · ∛(2 · {V} / π)²"
    )
    yield step(
        N_("Each layer takes in water from its neighbour, and loses heat to the room"),
        "{m_layer} · {c_w} · dT/dt = Σ ṁ_in · {c_w} · (T_in − T)"
        " − {U} · {A_wall} / {N} · (T − {T_room})",
    )
    yield step(
        N_("The day's hot water must be heated from the mains"),
        "E_needed = {m_day} · {c_w} · max(0, {T_set} − {T_mains}) / (3.6×10⁶ J/kWh)",
    )
    yield step(
        N_("All that was collected went somewhere"),
        "E_collected = {E_pipes} + {E_wall} + {E_tap} + {E_stored}",
    )
    if day.solar_fraction is not None:
        yield step(
            N_("Solar fraction"),
            "f = 1 − {E_backup} / {E_needed}",
            answer=Amount(day.solar_fraction, units.PERCENT),
        )
