package org.sonde.report.chart;

/** The rectangle in which one panel of a picture was drawn. */
public final class Plane {
    private final int column;
    private final int row;
    final Scale x;
    final Scale y;

    Plane(int column, int row, Scale x, Scale y) {
        this.column = column;
        this.row = row;
        this.x = x;
        this.y = y;
    }

    public int column() {
        return column;
    }

    public int row() {
        return row;
    }

    /** {@code slack} is how far above or below it the point may be. */
    public boolean contains(double atX, double atY, double slack) {
        return atX >= x.from() && atX <= x.to() && atY <= y.from() + slack && atY >= y.to() - slack;
    }

    public double across(double atX) {
        return x.value(atX);
    }

    public double up(double atY) {
        return y.value(atY);
    }

    public double xOf(double value) {
        return x.position(value);
    }

    public double yOf(double value) {
        return y.position(value);
    }
}
