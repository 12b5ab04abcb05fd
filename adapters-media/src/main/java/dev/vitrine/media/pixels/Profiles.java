package dev.vitrine.media.pixels;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.vitrine.domain.image.Size;
import java.awt.color.CMMException;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.color.ProfileDataException;
import java.awt.image.ColorConvertOp;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads ICC profiles, and uses them to convert pixels to sRGB. */
public final class Profiles {
    private static final ICC_Profile SRGB = ICC_Profile.getInstance(ColorSpace.CS_sRGB);

    /** The luminance at L* = 50. No real printing medium has a lighter black. */
    private static final double MAX_BLACK = 0.184;

    /** The size of the profile that nearly every camera and editor embeds as sRGB. */
    private static final int USUAL_SRGB_BYTES = 3144;

    private Profiles() {}

    /** Null for a damaged profile, which viewers ignore too, and for sRGB, which needs no conversion. */
    public static @Nullable ICC_Profile read(byte @Nullable [] bytes) {
        if (bytes == null) {
            return null;
        }
        boolean namesSrgb = new String(bytes, ISO_8859_1).contains("sRGB IEC61966");
        try {
            ICC_Profile profile = namesSrgb && bytes.length == USUAL_SRGB_BYTES ? null : ICC_Profile.getInstance(bytes);
            return profile != null && namesSrgb && changesNothing(profile) ? null : profile;
        } catch (IllegalArgumentException | CMMException damaged) {
            return null;
        }
    }

    /** Converts pixels without alpha, since the JDK misreads extra channels. Empty if the profile is unusable. */
    static Optional<Pixels> toSrgb(Pixels colors, ICC_Profile profile) {
        try {
            if (profile.getNumComponents() != colors.channels()) {
                return Optional.empty();
            }
            Pixels rgb = Pixels.blank(colors.size(), 3, false);
            var conversion = new ColorConvertOp(new ICC_Profile[] {perceptual(profile), SRGB}, null);
            conversion.filter(colors.raster(), rgb.raster());
            compensateBlackPoint(rgb, conversion, profile);
            return Optional.of(rgb);
        } catch (CMMException | ProfileDataException unusable) {
            return Optional.empty();
        }
    }

    /**
     * Changes a printer profile's class so that the JDK uses its perceptual table, as image viewers do. For the output
     * class the JDK uses the colorimetric table, which leaves shadows up to 36 levels too light.
     */
    private static ICC_Profile perceptual(ICC_Profile profile) {
        if (profile.getProfileClass() != ICC_Profile.CLASS_OUTPUT) {
            return profile;
        }
        byte[] bytes = profile.getData();
        ByteBuffer.wrap(bytes).putInt(ICC_Profile.icHdrDeviceClass, ICC_Profile.icSigColorSpaceClass);
        return ICC_Profile.getInstance(bytes);
    }

    /** Tests what the profile does to colours, because linear and edited profiles often keep the name "sRGB". */
    private static boolean changesNothing(ICC_Profile profile) {
        byte[] probe = {-56, 120, 40, 40, -56, 120, 120, 40, -56, 64, 64, 64};
        return toSrgb(new Pixels(new Size(4, 1), 3, false, probe), profile)
                .filter(rgb -> IntStream.range(0, probe.length)
                        .allMatch(i -> Math.abs((rgb.samples()[i] & 0xFF) - (probe[i] & 0xFF)) <= 2))
                .isPresent();
    }

    /** Rescales the colours so that the profile's darkest one becomes black. A printer's darkest ink is dark grey. */
    private static void compensateBlackPoint(Pixels rgb, ColorConvertOp conversion, ICC_Profile profile) {
        Pixels darkest = Pixels.blank(new Size(1, 1), profile.getNumComponents(), false);
        Arrays.fill(darkest.samples(), profile.getColorSpaceType() == ColorSpace.TYPE_CMYK ? (byte) 255 : 0);
        Pixels shown = Pixels.blank(darkest.size(), 3, false);
        conversion.filter(darkest.raster(), shown.raster());
        double black = Math.min(
                MAX_BLACK,
                0.2126 * toLight(shown.samples()[0])
                        + 0.7152 * toLight(shown.samples()[1])
                        + 0.0722 * toLight(shown.samples()[2]));
        if (black > 0) {
            byte[] stretched = new byte[256];
            for (int sample = 0; sample < stretched.length; sample++) {
                stretched[sample] = toSample(Math.max(0, (toLight((byte) sample) - black) / (1 - black)));
            }
            byte[] samples = rgb.samples();
            for (int i = 0; i < samples.length; i++) {
                samples[i] = stretched[samples[i] & 0xFF];
            }
        }
    }

    private static double toLight(byte sample) {
        double value = (sample & 0xFF) / 255.0;
        return value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
    }

    private static byte toSample(double light) {
        return (byte) Math.round(255 * (light <= 0.0031308 ? 12.92 * light : 1.055 * Math.pow(light, 1 / 2.4) - 0.055));
    }
}
