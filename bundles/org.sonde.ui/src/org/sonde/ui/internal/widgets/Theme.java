package org.sonde.ui.internal.widgets;

import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Control;
import org.sonde.report.chart.Palette;

/**
 * The colours around a control, as 0xRRGGBB.
 *
 * @param paper the background
 */
public record Theme(int paper) {
    public static final Theme LIGHT = new Theme(Palette.WHITE);

    private static final int LIGHT_INK = 0xF2F2F2;

    /** How much of its lightness a pale colour keeps on a dark background. */
    private static final float DIMMED = 0.45f;

    public static Theme of(Control control) {
        RGB background = control.getBackground().getRGB();
        return new Theme(background.red << 16 | background.green << 8 | background.blue);
    }

    public boolean isDark() {
        return (paper >> 16) + (paper >> 8 & 0xFF) + (paper & 0xFF) < 3 * 128;
    }

    /** The colour at a fraction of the way from the background to the text. */
    public int between(double fraction) {
        int ink = isDark() ? LIGHT_INK : Palette.INK;
        int colour = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int from = paper >> shift & 0xFF;
            colour |= (int) Math.round(from + ((ink >> shift & 0xFF) - from) * fraction) << shift;
        }
        return colour;
    }

    /** What stands here for a colour that was chosen for white paper. The colours of magnitudes stay as they are. */
    public int adapted(int colour) {
        int red = colour >> 16;
        if (!isDark()) {
            return colour;
        }
        if (colour == red * 0x010101) {
            return between(Math.min(1, (0xFF - red) / (double) (0xFF - (Palette.INK & 0xFF))));
        }
        if (colour == Palette.PALE_BLUE || colour == Palette.PALE_VERMILION) {
            RGB dim = new RGB(Widgets.colour(colour).getRGB().getHSB()[0], 0.55f, DIMMED);
            return dim.red << 16 | dim.green << 8 | dim.blue;
        }
        return colour == Palette.BLUE ? Palette.SKY_BLUE : colour;
    }
}
