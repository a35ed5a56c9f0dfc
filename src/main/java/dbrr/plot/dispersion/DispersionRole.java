package dbrr.plot.dispersion;

import dbrr.plot.chart.NamedCurve;
import dbrr.plot.draw.StyleRole;
import java.util.List;

/** The style roles of the dispersion plot, from the lowest layer to the highest. Those without ALPHA are of β. */
public enum DispersionRole implements StyleRole {
    OTHER_TE,
    OTHER_TM,
    OTHER_ALPHA_TE,
    OTHER_ALPHA_TM,
    ENHANCEMENT,
    UNPHYSICAL_TE,
    UNPHYSICAL_TM,
    UNPHYSICAL_ALPHA_TE,
    UNPHYSICAL_ALPHA_TM,
    TE,
    ALPHA_TE,
    TM,
    ALPHA_TM;

    /** Returns the roles that an export leaves out together, under their names. */
    static List<NamedCurve> named() {
        return List.of(
                NamedCurve.of("beta-tm", "β TM", TM, UNPHYSICAL_TM, OTHER_TM),
                NamedCurve.of("alpha-tm", "α TM", ALPHA_TM, UNPHYSICAL_ALPHA_TM, OTHER_ALPHA_TM),
                NamedCurve.of("beta-te", "β TE", TE, UNPHYSICAL_TE, OTHER_TE),
                NamedCurve.of("alpha-te", "α TE", ALPHA_TE, UNPHYSICAL_ALPHA_TE, OTHER_ALPHA_TE),
                NamedCurve.of("enhancement", "Eₚ", ENHANCEMENT),
                NamedCurve.of(DispersionData.CLOSED_FORM, "Closed form"),
                NamedCurve.of(DispersionData.ZONES, "Zones"));
    }
}
