package dbrr.solver.internal.field;

import dbrr.solver.internal.math.Cx;
import dbrr.solver.internal.structure.Line;
import dbrr.solver.internal.structure.Profile;

/**
 * One polarisation's plane wave at one height.
 *
 * @param normal the component along z: kρ·I/εz for TM and kρ·V/μz for TE
 */
public record Kernel(Cx v, Cx i, Cx normal) {
    public static Kernel of(Line line, Profile profile, Cx wavenumber, double z) {
        Profile.VoltageCurrent wave = profile.at(z);
        Cx normal = (line.isTe() ? wave.v() : wave.i())
                .over(line.structure().mediumAt(z).alongZ(line.isTe()));
        return new Kernel(wave.v(), wave.i(), normal.times(wavenumber));
    }

    /** Returns the sum of the magnitudes of all parts, which cannot underflow as their squares would. */
    double size() {
        return v.size() + i.size() + normal.size();
    }
}
