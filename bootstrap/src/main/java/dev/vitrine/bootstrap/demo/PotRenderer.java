package dev.vitrine.bootstrap.demo;

import dev.vitrine.domain.image.ImageFormat;
import dev.vitrine.domain.image.Size;
import dev.vitrine.media.builtin.JavaCodecs;
import dev.vitrine.media.file.Chroma;
import dev.vitrine.media.pixels.Pixels;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.GradientPaint;
import java.awt.Graphics2D;
import java.awt.LinearGradientPaint;
import java.awt.Paint;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.image.BufferedImage;
import java.util.function.IntBinaryOperator;

/** Draws a pot on a table as a stack of lit rings, seen from a little above. */
final class PotRenderer {
    private static final int SIDE = 1000;
    private static final double TILT = 0.16;
    private static final Color CLAY = new Color(0xE4D5BE);

    private final Graphics2D pen;
    private final Pot pot;
    private final Color wall;

    private PotRenderer(Graphics2D pen, Pot pot, Color wall) {
        this.pen = pen;
        this.pot = pot;
        this.wall = wall;
    }

    /** A PNG. A zoom above 1 gives a close-up of the rim. */
    static byte[] of(Pot pot, int wall, double zoom) {
        var image = new BufferedImage(SIDE, SIDE, BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D pen = image.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        pen.translate(SIDE * (1 - zoom) * 0.4, SIDE * (1 - zoom) * 0.4);
        pen.scale(zoom, zoom);
        new PotRenderer(pen, pot, new Color(wall)).draw();
        byte[] samples = (byte[]) image.getRaster().getDataElements(0, 0, SIDE, SIDE, null);
        return new JavaCodecs(0)
                .encode(new Pixels(new Size(SIDE, SIDE), 3, false, samples), ImageFormat.PNG, Chroma.FULL);
    }

    private void draw() {
        double tall = pot.height() * SIDE;
        double foot = SIDE * 0.54 + tall / 2;
        int edge = (int) (foot - Math.min(170, tall * 0.45));
        pen.setPaint(new GradientPaint(0, 0, mix(wall, Color.WHITE, 0.35), SIDE, edge, mix(wall, Color.BLACK, 0.05)));
        pen.fillRect(0, 0, SIDE, edge);
        pen.setPaint(new GradientPaint(0, edge, mix(wall, Color.WHITE, 0.3), 0, SIDE, mix(wall, Color.WHITE, 0.6)));
        pen.fillRect(0, edge, SIDE, SIDE);
        pen.setColor(new Color(40, 30, 20, 3));
        for (int blur = 0; blur < 40; blur++) {
            pen.fill(ring(blur * 2.2, foot, pot.radiusAt(1) * SIDE + blur * 3.4));
        }
        for (double down = tall; down >= 0; down -= 1) {
            double radius = pot.radiusAt(down / tall) * SIDE;
            pen.setPaint(shading(down / tall, radius));
            pen.draw(ring(0, foot - tall + down, radius));
        }
        drawMouth(foot - tall, pot.radiusAt(0) * SIDE);
    }

    private void drawMouth(double rim, double radius) {
        var glaze = new Color(pot.glaze());
        pen.setColor(mix(glaze, Color.WHITE, 0.4));
        pen.fill(ring(0, rim, radius + 1));
        pen.setPaint(new GradientPaint(
                (float) (SIDE / 2.0 - radius),
                0,
                mix(glaze, Color.BLACK, 0.6),
                (float) (SIDE / 2.0 + radius),
                0,
                mix(glaze, Color.BLACK, 0.1)));
        pen.fill(ring(0, rim, radius - 11));
    }

    /** Light falls from the upper left, so a surface is brighter the more that it faces that way. */
    private Paint shading(double depth, double radius) {
        double slope = (pot.radiusAt(depth + 0.02) - pot.radiusAt(depth - 0.02)) / (0.04 * pot.height());
        boolean glazed = depth < pot.dip();
        float[] stops = new float[33];
        Color[] colors = new Color[stops.length];
        for (int i = 0; i < stops.length; i++) {
            stops[i] = i / (stops.length - 1f);
            double across = 2 * stops[i] - 1;
            double facing =
                    (-0.5 * across + 0.78 * Math.sqrt(1 - across * across) + 0.37 * slope) / Math.hypot(1, slope);
            Color lit = mix(glazed ? new Color(pot.glaze()) : CLAY, Color.BLACK, 0.3 * (1 - facing));
            colors[i] = mix(lit, Color.WHITE, (glazed ? 0.4 : 0.1) * Math.pow(Math.max(0, facing), 14));
        }
        pen.setStroke(new BasicStroke(3));
        return new LinearGradientPaint(
                (float) (SIDE / 2.0 - radius), 0, (float) (SIDE / 2.0 + radius), 0, stops, colors);
    }

    private static Ellipse2D ring(double shift, double y, double radius) {
        return new Ellipse2D.Double(SIDE / 2.0 + shift - radius, y - radius * TILT, 2 * radius, 2 * radius * TILT);
    }

    private static Color mix(Color from, Color to, double share) {
        IntBinaryOperator between = (a, b) -> (int) Math.round(a + (b - a) * share);
        return new Color(
                between.applyAsInt(from.getRed(), to.getRed()),
                between.applyAsInt(from.getGreen(), to.getGreen()),
                between.applyAsInt(from.getBlue(), to.getBlue()));
    }
}
