package dbrr.io.table.column;

import static dbrr.io.table.column.ColumnUnit.ANGSTROM;
import static dbrr.io.table.column.ColumnUnit.CM;
import static dbrr.io.table.column.ColumnUnit.EV;
import static dbrr.io.table.column.ColumnUnit.GHZ;
import static dbrr.io.table.column.ColumnUnit.HZ;
import static dbrr.io.table.column.ColumnUnit.KHZ;
import static dbrr.io.table.column.ColumnUnit.M;
import static dbrr.io.table.column.ColumnUnit.MEGA_S_PER_M;
import static dbrr.io.table.column.ColumnUnit.MHZ;
import static dbrr.io.table.column.ColumnUnit.MICRO_S_PER_CM;
import static dbrr.io.table.column.ColumnUnit.MILLI_EV;
import static dbrr.io.table.column.ColumnUnit.MILLI_S_PER_CM;
import static dbrr.io.table.column.ColumnUnit.MILLI_S_PER_M;
import static dbrr.io.table.column.ColumnUnit.MM;
import static dbrr.io.table.column.ColumnUnit.NM;
import static dbrr.io.table.column.ColumnUnit.NONE;
import static dbrr.io.table.column.ColumnUnit.PERCENT;
import static dbrr.io.table.column.ColumnUnit.PER_CM;
import static dbrr.io.table.column.ColumnUnit.RAD_PER_S;
import static dbrr.io.table.column.ColumnUnit.S_PER_CM;
import static dbrr.io.table.column.ColumnUnit.S_PER_M;
import static dbrr.io.table.column.ColumnUnit.THZ;
import static dbrr.io.table.column.ColumnUnit.UM;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a column holds. The names are the words of {@code dbrr import --columns}. */
public enum Meaning {
    FREQ(Role.AXIS, null, "Frequency"),
    OMEGA(Role.AXIS, null, "Angular frequency"),
    WAVELENGTH(Role.AXIS, null, "Wavelength"),
    ENERGY(Role.AXIS, null, "Photon energy"),
    WAVENUMBER(Role.AXIS, null, "Wavenumber"),
    EPS(Role.COMPLEX, Parameter.EPS, "Complex ε"),
    EPS_RE(Role.REAL, Parameter.EPS, "Real part of ε"),
    EPS_IM(Role.IMAGINARY, Parameter.EPS, "Imaginary part of ε"),
    EPS_TAN(Role.TANGENT, Parameter.EPS, "Loss tangent of ε"),
    SIGMA(Role.CONDUCTIVITY, Parameter.EPS, "Conductivity"),
    MU(Role.COMPLEX, Parameter.MU, "Complex μ"),
    MU_RE(Role.REAL, Parameter.MU, "Real part of μ"),
    MU_IM(Role.IMAGINARY, Parameter.MU, "Imaginary part of μ"),
    MU_TAN(Role.TANGENT, Parameter.MU, "Loss tangent of μ"),
    N(Role.INDEX, null, "Refractive index n"),
    K(Role.INDEX, null, "Extinction k"),
    EPS_Z(Role.COMPLEX, Parameter.EPS_Z, "Complex εz"),
    EPS_Z_RE(Role.REAL, Parameter.EPS_Z, "Real part of εz"),
    EPS_Z_IM(Role.IMAGINARY, Parameter.EPS_Z, "Imaginary part of εz"),
    EPS_Z_TAN(Role.TANGENT, Parameter.EPS_Z, "Loss tangent of εz"),
    SIGMA_Z(Role.CONDUCTIVITY, Parameter.EPS_Z, "Conductivity along z"),
    MU_Z(Role.COMPLEX, Parameter.MU_Z, "Complex μz"),
    MU_Z_RE(Role.REAL, Parameter.MU_Z, "Real part of μz"),
    MU_Z_IM(Role.IMAGINARY, Parameter.MU_Z, "Imaginary part of μz"),
    MU_Z_TAN(Role.TANGENT, Parameter.MU_Z, "Loss tangent of μz"),
    S11(Role.S_COMPLEX, null, "Complex S11"),
    S11_RE(Role.S_REAL, null, "Re S11"),
    S11_IM(Role.S_IMAGINARY, null, "Im S11"),
    S11_MAG(Role.S_MAGNITUDE, null, "Magnitude of S11"),
    S11_DB(Role.S_DECIBELS, null, "S11 in dB"),
    S11_DEG(Role.S_PHASE, null, "Phase of S11"),
    S21(Role.S_COMPLEX, null, "Complex S21"),
    S21_RE(Role.S_REAL, null, "Re S21"),
    S21_IM(Role.S_IMAGINARY, null, "Im S21"),
    S21_MAG(Role.S_MAGNITUDE, null, "Magnitude of S21"),
    S21_DB(Role.S_DECIBELS, null, "S21 in dB"),
    S21_DEG(Role.S_PHASE, null, "Phase of S21"),
    S12(Role.S_COMPLEX, null, "Complex S12"),
    S12_RE(Role.S_REAL, null, "Re S12"),
    S12_IM(Role.S_IMAGINARY, null, "Im S12"),
    S12_MAG(Role.S_MAGNITUDE, null, "Magnitude of S12"),
    S12_DB(Role.S_DECIBELS, null, "S12 in dB"),
    S12_DEG(Role.S_PHASE, null, "Phase of S12"),
    S22(Role.S_COMPLEX, null, "Complex S22"),
    S22_RE(Role.S_REAL, null, "Re S22"),
    S22_IM(Role.S_IMAGINARY, null, "Im S22"),
    S22_MAG(Role.S_MAGNITUDE, null, "Magnitude of S22"),
    S22_DB(Role.S_DECIBELS, null, "S22 in dB"),
    S22_DEG(Role.S_PHASE, null, "Phase of S22"),
    SKIP(Role.UNUSED, null, "Skip"),
    /** Skipped too, but nobody has said that it may be. */
    UNKNOWN(Role.UNUSED, null, "Not understood");

    /** The part that a column plays in a table. */
    public enum Role {
        /** The frequency, in any of its forms. */
        AXIS,
        COMPLEX,
        REAL,
        IMAGINARY,
        TANGENT,
        CONDUCTIVITY,
        INDEX,
        S_COMPLEX,
        S_REAL,
        S_IMAGINARY,
        S_MAGNITUDE,
        S_DECIBELS,
        S_PHASE,
        UNUSED;

        /** Whether it is an S-parameter, or a part of one. */
        public boolean isScattering() {
            return name().startsWith("S_");
        }

        /** Whether it gives ε or μ, or a part of one. */
        public boolean isMaterial() {
            return this != AXIS && this != UNUSED && !isScattering();
        }
    }

    private final Role role;
    private final @Nullable Parameter parameter;
    private final String label;

    Meaning(Role role, @Nullable Parameter parameter, String label) {
        this.role = role;
        this.parameter = parameter;
        this.label = label;
    }

    /** Returns the meaning for a role and a parameter, or nothing if there is none, as for a conductivity of μ. */
    public static Optional<Meaning> of(Role role, Parameter parameter) {
        return Stream.of(values())
                .filter(meaning -> meaning.role == role && meaning.parameter == parameter)
                .findFirst();
    }

    /** A part of the S-parameter with this name, such as "S21". */
    public static Meaning of(Role role, String entry) {
        return Stream.of(values())
                .filter(meaning -> meaning.role == role && meaning.entry().equals(entry))
                .findFirst()
                .orElseThrow();
    }

    /** The S-parameter that it is a part of, such as "S21", or else nothing. */
    public String entry() {
        return role.isScattering() ? name().substring(0, "S21".length()) : "";
    }

    public Role role() {
        return role;
    }

    public Optional<Parameter> parameter() {
        return Optional.ofNullable(parameter);
    }

    public String label() {
        return label;
    }

    /** The units that such a column may have. */
    public List<ColumnUnit> units() {
        return switch (this) {
            case FREQ -> List.of(HZ, KHZ, MHZ, GHZ, THZ);
            case OMEGA -> List.of(RAD_PER_S);
            case WAVELENGTH -> List.of(ANGSTROM, NM, UM, MM, CM, M);
            case ENERGY -> List.of(EV, MILLI_EV);
            case WAVENUMBER -> List.of(PER_CM);
            case SIGMA, SIGMA_Z ->
                List.of(S_PER_M, MILLI_S_PER_M, MEGA_S_PER_M, S_PER_CM, MILLI_S_PER_CM, MICRO_S_PER_CM);
            case S11_DEG, S21_DEG, S12_DEG, S22_DEG -> List.of(ColumnUnit.DEGREES, ColumnUnit.RADIANS);
            default -> role == Role.TANGENT ? List.of(NONE, PERCENT) : List.of(NONE);
        };
    }

    /** The unit when a user names this meaning alone. A frequency and a wavelength have no usual one. */
    public ColumnUnit usualUnit() {
        return this == FREQ || this == WAVELENGTH ? NONE : units().get(0);
    }
}
