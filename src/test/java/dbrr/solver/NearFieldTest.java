package dbrr.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.fasterxml.jackson.databind.JsonNode;
import dbrr.solver.field.NearField;
import dbrr.solver.material.Material;
import dbrr.solver.radiation.FarField;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class NearFieldTest {
    private static final double FAR = 400 * Math.PI;

    static List<ReferenceCase> references() {
        return Stream.of("fields", "wire-fields", "stack-fields")
                .flatMap(name -> ReferenceCase.suite(name).stream())
                .toList();
    }

    /** A slab whose thickness is t/k0. The materials are ε, μ, εz and μz, with a loss tangent on each. */
    static Design slab(double t, Source source, double loss, double... materials) {
        Material[] all = new Material[4];
        for (int i = 0; i < 4; i++) {
            double value = materials[i % materials.length];
            all[i] = Checks.lossy(value, -loss * Math.abs(value));
        }
        return Design.builder()
                .eps(all[0])
                .mu(all[1])
                .epsZ(all[2])
                .muZ(all[3])
                .frequencyHz(299_792_458 / (2 * Math.PI))
                .thicknessMetres(t)
                .source(source)
                .sourceHeight(0.6)
                .build();
    }

    private static final double[][] LOSSLESS = {{0.3, 1}, {10, 1}, {2, 3, 5, 0.5}, {-3, 1}, {-1.5, -0.8}, {2, -0.7}};

    /** With backward waves, and with forward ones. */
    private static final double[][] HYPERBOLIC = {{1, 1, -1, 1}, {-1, 1, 1, 1}};

    static Stream<Design> everyKindOfSlab() {
        List<Design> designs = new ArrayList<>();
        for (Source source : Source.values()) {
            for (double[] materials : LOSSLESS) {
                designs.add(slab(1.3, source, 0, materials));
                designs.add(slab(1.3, source, 0.05, materials));
            }
            for (double[] materials : HYPERBOLIC) {
                designs.add(slab(1.3, source, 0.05, materials));
            }
        }
        return designs.stream();
    }

    @ParameterizedTest
    @MethodSource("references")
    void agreesWithTheReference(ReferenceCase reference) {
        NearField field = NearField.of(reference.design());
        for (JsonNode row : reference.expect()) {
            Complex[] want = new Complex[6];
            for (int i = 0; i < 6; i++) {
                want[i] = new Complex(
                                row.get(3 + 2 * i).asDouble(),
                                row.get(4 + 2 * i).asDouble())
                        .multiply(i < 3 ? 1 : Fields.ETA0);
            }
            Complex[] got = Fields.weighed(field.at(
                    row.get(0).asDouble(), row.get(1).asDouble(), row.get(2).asDouble()));
            assertThat(Fields.error(got, want)).as("at %s", row).isLessThan(1e-6);
        }
    }

    @ParameterizedTest
    @EnumSource(Source.class)
    void anAirSlabIsADipoleAndItsImage(Source source) {
        Fields fields = new Fields(slab(2, source, 0, 1, 1));
        for (double z : new double[] {0, 0.5, fields.sourceZ, fields.sourceZ + 1e-9, 2, 30, FAR}) {
            for (double rho : new double[] {0, 1e-6, 0.3, 7, 90, FAR}) {
                if (rho > 0 || z != fields.sourceZ) {
                    Complex[] direct = dipole(source, 0.6 * rho, -0.8 * rho, z - fields.sourceZ);
                    Complex[] image = dipole(source, 0.6 * rho, -0.8 * rho, z + fields.sourceZ);
                    Complex[] want = new Complex[6];
                    for (int i = 0; i < 6; i++) {
                        want[i] = direct[i].add(image[i].multiply(source == Source.ELECTRIC ? -1 : 1));
                    }
                    assertThat(Fields.error(fields.at(0.6 * rho, -0.8 * rho, z), want))
                            .as("at ρ = %s, z = %s", rho, z)
                            .isLessThan(1e-6);
                }
            }
        }
    }

    /** The field of a unit dipole along y in free space (Balanis, Antenna Theory, §4.2), and its dual. */
    private static Complex[] dipole(Source source, double x, double y, double z) {
        double r = Math.sqrt(x * x + y * y + z * z);
        Complex green = new Complex(0, -r).exp().divide(4 * Math.PI * r);
        Complex along = new Complex(1 - 1 / (r * r), -1 / r).multiply(green).multiply(Complex.I.negate());
        Complex radial = new Complex(3 / (r * r) - 1, 3 / r).multiply(green).multiply(new Complex(0, -y / (r * r)));
        Complex circling = new Complex(1 / r, 1).multiply(green).divide(r);
        Complex[] own = {radial.multiply(x), radial.multiply(y).add(along), radial.multiply(z)};
        Complex[] other = {circling.multiply(z), Complex.ZERO, circling.multiply(-x)};
        return source == Source.ELECTRIC
                ? new Complex[] {own[0], own[1], own[2], other[0], other[1], other[2]}
                : new Complex[] {other[0].negate(), other[1], other[2].negate(), own[0], own[1], own[2]};
    }

    @ParameterizedTest
    @MethodSource("everyKindOfSlab")
    void curlOfEIsMinusJMuH(Design design) {
        Fields fields = new Fields(design);
        for (double z : new double[] {0.3, 1.9}) {
            double step = 1e-4;
            Complex[][] slope = new Complex[3][3];
            for (int axis = 0; axis < 3; axis++) {
                double[] d = new double[3];
                d[axis] = step;
                Complex[] ahead = fields.at(0.9 + d[0], 0.8 + d[1], z + d[2]);
                Complex[] behind = fields.at(0.9 - d[0], 0.8 - d[1], z - d[2]);
                for (int i = 0; i < 3; i++) {
                    slope[axis][i] = ahead[i].subtract(behind[i]).divide(2 * step);
                }
            }
            Complex[] here = fields.at(0.9, 0.8, z);
            for (int i = 0; i < 3; i++) {
                Complex mu = z > fields.t
                        ? Complex.ONE
                        : i < 2 ? design.muR() : design.muZ().orElseThrow().valueAt(design.frequencyHz());
                Complex curl = slope[(i + 1) % 3][(i + 2) % 3].subtract(slope[(i + 2) % 3][(i + 1) % 3]);
                assertThat(curl.add(Complex.I.multiply(mu).multiply(here[3 + i]))
                                        .abs()
                                / Fields.largest(here))
                        .as("component %d at z = %s", i, z)
                        .isLessThan(1e-3);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("everyKindOfSlab")
    void tangentialFieldsAreContinuousAtTheTopAndEVanishesOnTheGround(Design design) {
        Fields fields = new Fields(design);
        Complex[] below = fields.at(2.1, 1.5, fields.t);
        Complex[] above = fields.at(2.1, 1.5, fields.t + 1e-9);
        below[2] = below[2].multiply(design.epsZ().orElseThrow().valueAt(design.frequencyHz()));
        below[5] = below[5].multiply(design.muZ().orElseThrow().valueAt(design.frequencyHz()));
        assertThat(Fields.error(above, below)).isLessThan(1e-5);

        Complex[] ground = fields.at(2.1, 1.5, 0);
        assertThat(Fields.largest(ground[0], ground[1], ground[5]) / Fields.largest(ground))
                .isLessThan(1e-5);
    }

    @ParameterizedTest
    @EnumSource(Source.class)
    void aLosslessSlabIsTheLimitOfSmallLoss(Source source) {
        for (double[] materials : LOSSLESS) {
            Fields lossless = new Fields(slab(1.3, source, 0, materials));
            Fields lossy = new Fields(slab(1.3, source, 1e-6, materials));
            for (double z : new double[] {lossless.sourceZ, 1.5}) {
                assertThat(Fields.error(lossless.at(5, 4, z), lossy.at(5, 4, z)))
                        .as("%s at z = %s", lossless.design, z)
                        .isLessThan(3e-3);
            }
        }
    }

    /** The cones reach z = h at ρ = h, 3h and so on. */
    @Test
    void aLosslessHyperbolicSlabIsSolvedBetweenItsCones() {
        for (double[] materials : HYPERBOLIC) {
            Complex[] lossless = new Fields(slab(1, Source.MAGNETIC, 0, materials)).at(1.6, 1.2, 1);
            Complex[] lossy = new Fields(slab(1, Source.MAGNETIC, 1e-5, materials)).at(1.6, 1.2, 1);
            assertThat(Fields.error(lossless, lossy)).isLessThan(3e-4);
        }
    }

    static Stream<Design> radiators() {
        return Stream.of(
                slab(1.3, Source.ELECTRIC, 0, 10, 1),
                slab(1.3, Source.MAGNETIC, 0, 2, 3, 5, 0.5),
                slab(1.3, Source.MAGNETIC, 0.05, -1.5, -0.8),
                slab(1.3, Source.ELECTRIC, 0.05, 1, 1, -1, 1));
    }

    @ParameterizedTest
    @MethodSource("radiators")
    void farAwayItTendsToTheFarField(Design design) {
        Fields fields = new Fields(design);
        FarField far = FarField.of(design);
        double r = 3000;
        double theta = Math.toRadians(25);
        Complex wave = new Complex(0, -r).exp().divide(new Complex(0, 4 * Math.PI * r));
        Complex[] alongX = fields.at(r * Math.sin(theta), 0, fields.t + r * Math.cos(theta));
        Complex[] alongY = fields.at(0, r * Math.sin(theta), fields.t + r * Math.cos(theta));
        boolean electric = design.source() == Source.ELECTRIC;
        Complex te = electric ? alongX[1] : alongY[0];
        Complex tm = electric ? alongY[3].negate() : alongX[4];
        Checks.assertClose(te.divide(wave), far.amplitude(Polarisation.TE, 25), 10 / r);
        Checks.assertClose(tm.divide(wave), far.amplitude(Polarisation.TM, 25), 10 / r);
    }

    @Test
    void everyCornerOfTheMapIsSolvedOutTo200Wavelengths() {
        for (double eps : new double[] {1e-6, 1e6}) {
            for (double mu : new double[] {1e-6, 1e6}) {
                Fields fields = new Fields(Design.of(eps, mu));
                for (double rho : new double[] {1e-3, 1, FAR}) {
                    for (double z : new double[] {0, fields.sourceZ, fields.t}) {
                        Complex[] on = fields.at(0.6 * rho, 0.8 * rho, z);
                        Complex[] beside = fields.at(0.6 * rho, 0.8 * rho, z * (1 - 2e-12));
                        assertThat(Fields.largest(on)).isPositive();
                        assertThat(Fields.error(beside, on)).isLessThan(rho < 1 ? 0.1 : 1e-4);
                    }
                }
            }
        }
    }

    @Test
    void whatCannotBeRightIsRefused() {
        NearField enz = NearField.of(Checks.ENZ);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> enz.at(0, 0, Checks.ENZ.thicknessMetres() / 2))
                .withMessageContaining("the source itself");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> enz.at(0, 0, -1e-3))
                .withMessageContaining("ground");
        Fields opaque = new Fields(slab(20, Source.ELECTRIC, 0, -100, 1));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> opaque.at(10, 0, opaque.sourceZ))
                .withMessageContaining("cancel");
        Fields hyperbolic = new Fields(slab(1, Source.MAGNETIC, 0, -1, 1, 1, 1));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> hyperbolic.at(0.5, 0, 0.5))
                .withMessageContaining("cones");
    }
}
