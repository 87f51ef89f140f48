package eeg.math;

import java.util.Arrays;
import java.util.function.IntFunction;

/** The loops in ordinary Java. Most index all their arrays alike, which the compiler can vectorize by itself. */
class PlainLoops implements Loops {
    @Override
    public void product(double[][] a, double[][] b, double[][] out, boolean lower) {
        for (int i = 0; i < a.length; i++) {
            Products.addRows(a[i], b, b.length, out[i]);
        }
    }

    @Override
    public void dots(double[][] a, double[][] b, double[][] out, boolean lower) {
        for (int i = 0; i < a.length; i++) {
            for (int j = lower ? i : b.length - 1; j >= 0; j--) {
                out[i][j] = Vectors.dot(a[i], b[j]);
            }
        }
    }

    @Override
    public double[] quadraticForms(double[] panels, int n, double[][] w) {
        double[] forms = new double[w.length];
        for (int first = 0; first < n; first += Symmetric.PANEL) {
            for (int k = 0; k < w.length; k++) {
                forms[k] += panelForm(panels, n, first, w[k]);
            }
        }
        return forms;
    }

    private static double panelForm(double[] panels, int n, int first, double[] w) {
        double form = 0;
        for (int i = first, at = Symmetric.start(n, first); i < n; i++, at += Symmetric.PANEL) {
            double even = 0;
            double odd = 0;
            for (int j = 0; j < Symmetric.PANEL; j += 2) {
                even += panels[at + j] * w[first + j];
                odd += panels[at + j + 1] * w[first + j + 1];
            }
            form += w[i] * (even + odd);
        }
        return form;
    }

    @Override
    public void thereAndBack(Cascade[] cascades, double[][] rows, IntFunction<Cascade> turn) {
        for (int i = 0; i < rows.length; i++) {
            cascades[i].run(rows[i], true);
            turn.apply(i).run(rows[i], false);
        }
    }

    @Override
    public void reflect(
            double[][] rows, int m, int columns, double[] v, double[] w, double[] y, double[] u, double[] p) {
        Arrays.fill(p, 0);
        for (int i = 0; i < m; i++) {
            double[] row = rows[i];
            double vi = v[i];
            double yi = y[i];
            double ui = u[i];
            for (int j = 0; j < columns; j++) {
                double value = row[j] - vi * w[j] - yi * v[j];
                row[j] = value;
                p[j] += ui * value;
            }
        }
    }

    @Override
    public void rotate(double[][] rows, int low, int high, double[] cosines, double[] sines) {
        for (int i = high - 1; i >= low; i--) {
            double[] upper = rows[i];
            double[] lower = rows[i + 1];
            double c = cosines[i];
            double s = sines[i];
            for (int j = 0; j < upper.length; j++) {
                double x = upper[j];
                double y = lower[j];
                lower[j] = s * x + c * y;
                upper[j] = c * x - s * y;
            }
        }
    }

    @Override
    public double[] sumAbs(double[] a, double[] d, double[] steps) {
        double[] sums = new double[steps.length];
        for (int k = 0; k < steps.length; k++) {
            double step = steps[k];
            double even = 0;
            double odd = 0;
            int i = 0;
            for (; i + 1 < a.length; i += 2) {
                even += Math.abs(a[i] + step * d[i]);
                odd += Math.abs(a[i + 1] + step * d[i + 1]);
            }
            sums[k] = even + odd + (i < a.length ? Math.abs(a[i] + step * d[i]) : 0);
        }
        return sums;
    }
}
