package dbrr.plot.pattern3d;

import dbrr.plot.chart.ChartLook.Part;
import dbrr.plot.chart.Plot;
import dbrr.plot.view.Setting;
import dbrr.plot.view.View;
import dbrr.plot.view.ViewHost;
import dbrr.plot.view.ViewRequest;
import dbrr.text.Numbers;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The radiation pattern as a surface over the slab. */
public final class Pattern3dView extends View<Pattern3dData> {
    static final String TITLE = "3D pattern";

    private static final Setting<Camera> CAMERA = Setting.of(
            Camera.DEFAULT,
            given -> new Camera(
                    given.value("--azimuth", Numbers::angleDeg), given.value("--elevation", Numbers::angleDeg)),
            new Setting.Option("--azimuth", "DEG", "The angle of the view about the vertical; give --elevation too."),
            new Setting.Option("--elevation", "DEG", "The angle of the view above the ground."));

    public Pattern3dView() {
        super(
                Pattern3dData.class,
                "3d",
                TITLE,
                "3D",
                "Drag or use the arrow keys to turn it.",
                List.of(CAMERA),
                Set.of(Part.INFINITE));
    }

    @Override
    public boolean readsFullWave(Map<Setting<?>, Object> values) {
        return true;
    }

    @Override
    public Pattern3dData solve(ViewRequest request) {
        return Pattern3dData.of(request.solution().get()).seenFrom(request.get(CAMERA));
    }

    @Override
    public Plot<Pattern3dData> newPlot(ViewHost host) {
        return new Pattern3dPlot();
    }
}
