package dbrr.plot.view;

import dbrr.report.study.Study;
import dbrr.solver.mode.Sweep;
import dbrr.solver.radiation.Target;
import dbrr.text.SweepText;
import java.util.Optional;

/** The settings that more than one view has. */
public final class SharedSettings {
    /** The range of a sweep; empty for one that frames the design. */
    public static final Setting<Optional<Sweep>> SWEEP = Setting.of(
            Optional.empty(),
            given -> Optional.of(SweepText.parse(given)),
            new Setting.Option("--from", "X", SweepText.FROM_HELP),
            new Setting.Option("--to", "X", SweepText.TO_HELP));

    /** The project's target, which a view that can draw it lists among its settings. */
    public static final Setting<Optional<Target>> TARGET = Setting.of(Optional.empty());

    /** Whether designs that a view derives from the present one are tuned. In the window it follows the project. */
    public static final Setting<Boolean> STAY_ON_RESONANCE =
            Setting.of(false, given -> true, new Setting.Option("--stay-on-resonance", "", Study.STAY_HELP));

    private SharedSettings() {}
}
