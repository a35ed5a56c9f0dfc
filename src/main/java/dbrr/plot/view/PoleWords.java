package dbrr.plot.view;

import dbrr.plot.draw.Marker;
import dbrr.solver.Polarisation;
import dbrr.solver.mode.PoleKind;
import dbrr.text.Typeset;

/** What the plots call each kind of pole, and how they mark it. */
public final class PoleWords {
    private PoleWords() {}

    public static boolean isPhysical(PoleKind kind) {
        return kind == PoleKind.LEAKY || kind == PoleKind.SURFACE_WAVE;
    }

    public static String name(PoleKind kind) {
        return switch (kind) {
            case LEAKY -> "leaky";
            case SURFACE_WAVE -> "surface wave";
            case IMPROPER_REAL -> "improper real";
            case NON_PHYSICAL_COMPLEX -> "non-physical";
            case MIRROR_IMAGE -> "mirror image";
        };
    }

    public static String meaning(PoleKind kind) {
        return switch (kind) {
            case LEAKY -> "A fast wave that radiates as it travels.";
            case SURFACE_WAVE -> "A slow wave bound to the antenna.";
            case IMPROPER_REAL -> "It grows away from the antenna, and no source excites it.";
            case NON_PHYSICAL_COMPLEX -> "A complex root that adds no wave of its own to the field.";
            case MIRROR_IMAGE -> "The twin of another pole, with its phase reversed.";
        };
    }

    public static Marker marker(PoleKind kind) {
        return switch (kind) {
            case LEAKY -> Marker.CIRCLE;
            case SURFACE_WAVE -> Marker.SQUARE;
            case IMPROPER_REAL -> Marker.TRIANGLE;
            case NON_PHYSICAL_COMPLEX -> Marker.DIAMOND;
            case MIRROR_IMAGE -> Marker.CROSS;
        };
    }

    public static String wavenumber(Polarisation polarisation, double beta, double alpha) {
        return polarisation + ": β = " + Typeset.number(beta) + ", α = " + Typeset.number(alpha);
    }
}
