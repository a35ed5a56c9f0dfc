package dbrr.plot;

/** The rectangle inside the axes, and the mapping between values and its pixels, which count from its top left. */
record Area(double width, double height, Scale across, Scale up) {
    double x(double value) {
        return width * across.fraction(value);
    }

    double y(double value) {
        return height * (1 - up.fraction(value));
    }

    double valueAtX(double x) {
        return across.valueAt(x / width);
    }

    double valueAtY(double y) {
        return up.valueAt(1 - y / height);
    }

    boolean contains(double x, double y) {
        return x >= -0.5 && x <= width + 0.5 && y >= -0.5 && y <= height + 0.5;
    }
}
