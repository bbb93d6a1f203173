package myosintracker.movie;

import myosintracker.common.InputException;
import myosintracker.common.Message;
import myosintracker.settings.Setting;

/** Finds the one grey value in a colour pixel. */
public final class Colours {
    private Colours() {}

    /** The chosen channel, counted from 1, of a packed RGB value; without a choice the three must be equal. */
    public static int grey(int rgb, int chosenChannel, String name) {
        if (chosenChannel != Axes.NO_CHANNEL) {
            return rgb >> 8 * (3 - chosenChannel) & 0xff;
        }
        if ((rgb & 0xffffff) != (rgb & 0xff) * 0x010101) {
            throw channelsDiffer(name, 3);
        }
        return rgb & 0xff;
    }

    public static InputException channelsDiffer(String name, int channels) {
        return new InputException(Message.of(
                name + " is in colour: its " + channels + " channels differ. Choose one with ",
                Setting.CHANNEL,
                ", from 1 to " + channels + "."));
    }
}
