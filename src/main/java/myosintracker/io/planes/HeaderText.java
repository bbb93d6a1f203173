package myosintracker.io.planes;

/** Values that a header holds as text. */
public final class HeaderText {

    private HeaderText() {}

    /** NaN where the text is no number. Device adapters write a decimal comma in some locales. */
    public static double number(String text) {
        try {
            return text.isEmpty() ? Double.NaN : Double.parseDouble(text.replace(',', '.'));
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }
}
