package dev.vitrine.domain.image;

/** Dimensions in pixels. */
public record Size(int width, int height) {

    public long pixels() {
        return (long) width * height;
    }

    /** Shrinks to fit the box, keeping the proportions. It never enlarges. */
    public Size within(int maxWidth, int maxHeight) {
        double scale = Math.min(1, Math.min((double) maxWidth / width, (double) maxHeight / height));
        return new Size((int) Math.max(1, Math.round(width * scale)), (int) Math.max(1, Math.round(height * scale)));
    }

    public Size transposed() {
        return new Size(height, width);
    }
}
