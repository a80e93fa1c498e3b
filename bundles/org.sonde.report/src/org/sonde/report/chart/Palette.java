package org.sonde.report.chart;

/** Colours that colour-blind readers can tell apart, as 0xRRGGBB: Okabe and Ito's, and viridis for magnitudes. */
public final class Palette {
    public static final int BLUE = 0x0072B2;
    public static final int PALE_BLUE = 0xC4E2F5;
    public static final int VERMILION = 0xD55E00;
    public static final int PALE_VERMILION = 0xF3C9A8;
    public static final int YELLOW = 0xF0E442;
    public static final int SKY_BLUE = 0x56B4E9;
    public static final int INK = 0x222222;
    public static final int WHITE = 0xFFFFFF;

    public static final int PALE_GREY = 0xA8A8A8;
    public static final int LIGHT_GREY = 0xDADADA;
    static final int GREY = 0x5F5F5F;
    static final int GRID = 0xE4E4E4;

    private static final int[] VIRIDIS = {0x440154, 0x3B528B, 0x21918C, 0x5EC962, 0xFDE725};

    private Palette() {}

    /** The colour of a magnitude from 0 to 1. Lightness rises all along. */
    static int ramp(double fraction) {
        double position = (fraction > 0 ? Math.min(1, fraction) : 0) * (VIRIDIS.length - 1);
        int below = Math.min((int) position, VIRIDIS.length - 2);
        int colour = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int from = VIRIDIS[below] >> shift & 0xFF;
            int to = VIRIDIS[below + 1] >> shift & 0xFF;
            colour |= (int) Math.round(from + (to - from) * (position - below)) << shift;
        }
        return colour;
    }
}
