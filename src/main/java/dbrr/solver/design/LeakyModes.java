package dbrr.solver.design;

import dbrr.solver.Design;
import dbrr.solver.Polarisation;
import dbrr.solver.SolverException;
import dbrr.solver.internal.Optionals;
import dbrr.solver.internal.model.NeededDiameter;
import dbrr.solver.mode.Pole;
import dbrr.solver.mode.PoleKind;
import dbrr.solver.radiation.Band;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;

/** A design's dominant modes, and the diameter that they need. A search that fails leaves a warning and no figure. */
final class LeakyModes {
    private final Map<Polarisation, Pole> dominant = new EnumMap<>(Polarisation.class);
    private final Set<Polarisation> unresolved = EnumSet.noneOf(Polarisation.class);
    private final List<Warning> failures = new ArrayList<>();
    private final OptionalDouble neededDiameterMetres;

    LeakyModes(Design design, BiFunction<Design, Polarisation, Optional<Pole>> poleSearch, Optional<Band> band) {
        for (Polarisation polarisation : Polarisation.values()) {
            try {
                poleSearch.apply(design, polarisation).ifPresent(pole -> dominant.put(polarisation, pole));
            } catch (SolverException failure) {
                failures.add(new Warning(Warning.Kind.UNRESOLVED, String.valueOf(failure.getMessage())));
                unresolved.add(polarisation);
            }
        }
        OptionalDouble wavelengths = OptionalDouble.empty();
        try {
            if (unresolved.isEmpty() && !dominant.isEmpty()) {
                wavelengths = neededWavelengths(design, band);
            }
        } catch (SolverException lost) {
            failures.add(new Warning(Warning.Kind.UNRESOLVED, lost.getMessage() + " There is no needed diameter."));
        }
        neededDiameterMetres = Optionals.unlessNaN(wavelengths.orElse(Double.NaN) * design.wavelengthMetres());
    }

    /** Uses what is known already, where that spares a search. */
    private OptionalDouble neededWavelengths(Design design, Optional<Band> band) {
        if (design.hOverLambda1().isPresent() && design.isAtFirstResonance()) {
            return NeededDiameter.overLambda0(dominant.values().stream()
                    .filter(pole -> pole.kind() == PoleKind.LEAKY)
                    .mapToDouble(Pole::alpha));
        }
        // The band of a dispersive design may lie around a higher peak than the nearest.
        return band.isEmpty() || design.isDispersive()
                ? NeededDiameter.overLambda0(design)
                : NeededDiameter.overLambda0(design, band.get().peakHz());
    }

    Optional<Pole> dominant(Polarisation polarisation) {
        return Optional.ofNullable(dominant.get(polarisation));
    }

    boolean isEmpty() {
        return dominant.isEmpty();
    }

    boolean isResolved(Polarisation polarisation) {
        return !unresolved.contains(polarisation);
    }

    OptionalDouble neededDiameterMetres() {
        return neededDiameterMetres;
    }

    List<Warning> failures() {
        return failures;
    }
}
