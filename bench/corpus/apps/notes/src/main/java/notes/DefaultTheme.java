package notes;

import android.graphics.Color;

/** Made from its name in the manifest. */
public class DefaultTheme {
    public static int accent() {
        return Color.RED;
    }
}
