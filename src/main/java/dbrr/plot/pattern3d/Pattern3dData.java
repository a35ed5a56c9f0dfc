package dbrr.plot.pattern3d;

import dbrr.plot.chart.ChartLook;
import dbrr.plot.chart.DataTable;
import dbrr.plot.chart.Plot;
import dbrr.plot.draw.StyleRole;
import dbrr.plot.view.PatternCuts;
import dbrr.plot.view.PlaneRole;
import dbrr.plot.view.ViewData;
import dbrr.report.SizeWords;
import dbrr.report.Verdict;
import dbrr.solver.Design;
import dbrr.solver.design.Solution;
import dbrr.text.Typeset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javafx.geometry.Point3D;

/**
 * The pattern over the whole upper half space, as a surface whose radius is the level in dB.
 *
 * @param infiniteOutlines beside a disc's surface, the infinite antenna's principal cuts; otherwise none
 */
public record Pattern3dData(
        Solution solution, PatternSurface surface, Map<PlaneRole, List<Point3D>> infiniteOutlines, Camera camera)
        implements ViewData {
    private static final int TABLE_STEP_DEG = 5;

    public static Pattern3dData of(Solution solution) {
        PatternSurface surface = new PatternSurface(solution.antennaFarField());
        return new Pattern3dData(
                solution,
                surface,
                solution.discFarField().isPresent()
                        ? surface.outlines(PatternCuts.of(solution.farField(), 90))
                        : Map.of(),
                Camera.DEFAULT);
    }

    public Pattern3dData seenFrom(Camera newCamera) {
        return new Pattern3dData(solution, surface, infiniteOutlines, newCamera);
    }

    @Override
    public String title() {
        return Pattern3dView.TITLE;
    }

    @Override
    public Plot<?> newPlot() {
        return new Pattern3dPlot(camera).showing(this);
    }

    @Override
    public Design design() {
        return solution.design();
    }

    @Override
    public Set<StyleRole> roles(ChartLook.Part part) {
        return part == ChartLook.Part.INFINITE ? Set.copyOf(infiniteOutlines.keySet()) : Set.of();
    }

    public String note() {
        String stretch = surface.isStretched()
                ? "Angles near broadside are magnified " + Typeset.number(surface.magnification(), 2) + " times."
                : "";
        return (SizeWords.note(solution) + " " + stretch).strip();
    }

    @Override
    public String description() {
        return ("The pattern in three dimensions, seen from " + Typeset.degrees(Math.rint(camera.elevationDeg()))
                        + " above the antenna: " + Verdict.beam(solution.antennaFarField()) + ". " + note())
                .strip();
    }

    /** Levels relative to broadside, with φ measured from the x axis as in the far-field files. */
    @Override
    public DataTable table() {
        List<List<Object>> rows = new ArrayList<>();
        for (int ring = 0; ring < surface.rings(); ring++) {
            double theta = surface.angleDeg(ring);
            for (int phi = 0; phi < 360; phi += TABLE_STEP_DEG) {
                rows.add(List.of(theta, (double) phi, solution.antennaFarField().levelDb(theta, phi)));
            }
        }
        return new DataTable(List.of("theta_deg", "phi_deg", "level_db"), rows);
    }
}
