package dbrr.solver.internal.disc;

import dbrr.solver.internal.math.Cx;
import java.util.Arrays;

/**
 * Σ (a·p − b·q) / (w − x) over terms with complex w, a and b, for any real p and q and any x in an interval. Terms near
 * the interval are kept. The rest are added up as one power series about its middle, as in the fast multipole method
 * (Greengard and Rokhlin 1987, J. Comput. Phys. 73, 325).
 */
final class CauchySum {
    /** A term is far from this many half-widths on. */
    private static final double FAR = 5;

    /** A series ends where its powers have fallen to this, which at {@link #FAR} takes {@link #POWERS}. */
    private static final double NEGLIGIBLE = 1e-12;

    private static final int POWERS = 18;

    /** The doubles in a kept term (w, a and b) and in a power of the series (a and b). */
    private static final int TERM = 6;

    private static final int POWER = 4;

    private final double middle;
    private final double halfWidth;
    private final double[] series = new double[POWER * POWERS];
    private double[] terms = new double[256 * TERM];
    private int length;

    CauchySum(double from, double to) {
        middle = 0.5 * (from + to);
        halfWidth = 0.5 * (to - from);
    }

    void add(Cx w, Cx a, Cx b) {
        add(w.re(), w.im(), a.re(), a.im(), b.re(), b.im());
    }

    private void add(double wRe, double wIm, double aRe, double aIm, double bRe, double bIm) {
        double gap = wRe - middle;
        double norm = gap * gap + wIm * wIm;
        if (norm < FAR * FAR * halfWidth * halfWidth) {
            if (length == terms.length) {
                terms = Arrays.copyOf(terms, 2 * length);
            }
            terms[length++] = wRe;
            terms[length++] = wIm;
            terms[length++] = aRe;
            terms[length++] = aIm;
            terms[length++] = bRe;
            terms[length++] = bIm;
            return;
        }
        // 1/(w − x) = Σ ratio^(n+1)·u^n / halfWidth, with u = (x − middle)/halfWidth.
        double ratioRe = halfWidth * gap / norm;
        double ratioIm = -halfWidth * wIm / norm;
        double re = gap / norm;
        double im = -wIm / norm;
        double least = NEGLIGIBLE * NEGLIGIBLE / norm;
        for (int i = 0; i < series.length && re * re + im * im > least; i += POWER) {
            series[i] += aRe * re - aIm * im;
            series[i + 1] += aRe * im + aIm * re;
            series[i + 2] += bRe * re - bIm * im;
            series[i + 3] += bRe * im + bIm * re;
            double next = re * ratioRe - im * ratioIm;
            im = re * ratioIm + im * ratioRe;
            re = next;
        }
    }

    /** Adds a multiple of another sum over the same interval. */
    void add(CauchySum other, double factor) {
        Arrays.setAll(series, i -> series[i] + factor * other.series[i]);
        addKeptTerms(other, factor);
    }

    private void addKeptTerms(CauchySum other, double factor) {
        double[] t = other.terms;
        for (int i = 0; i < other.length; i += TERM) {
            add(t[i], t[i + 1], factor * t[i + 2], factor * t[i + 3], factor * t[i + 4], factor * t[i + 5]);
        }
    }

    /** Returns the kept terms alone over a part of the interval, where few of them are still near. */
    CauchySum keptTermsOver(double from, double to) {
        CauchySum part = new CauchySum(from, to);
        part.addKeptTerms(this, 1);
        return part;
    }

    int keptTerms() {
        return length / TERM;
    }

    Cx at(double x, double p, double q) {
        return farTermsAt(x, p, q).plus(keptTermsAt(x, p, q));
    }

    Cx farTermsAt(double x, double p, double q) {
        double u = (x - middle) / halfWidth;
        double re = 0;
        double im = 0;
        for (int i = series.length - POWER; i >= 0; i -= POWER) {
            re = re * u + series[i] * p - series[i + 2] * q;
            im = im * u + series[i + 1] * p - series[i + 3] * q;
        }
        return new Cx(re, im);
    }

    private Cx keptTermsAt(double x, double p, double q) {
        double[] t = terms;
        double re = 0;
        double im = 0;
        for (int i = 0; i < length; i += TERM) {
            double gapRe = t[i] - x;
            double gapIm = t[i + 1];
            double inverse = 1 / (gapRe * gapRe + gapIm * gapIm);
            double topRe = t[i + 2] * p - t[i + 4] * q;
            double topIm = t[i + 3] * p - t[i + 5] * q;
            re += (topRe * gapRe + topIm * gapIm) * inverse;
            im += (topIm * gapRe - topRe * gapIm) * inverse;
        }
        return new Cx(re, im);
    }
}
