package myosintracker.movie;

import java.util.List;
import myosintracker.common.InputException;
import myosintracker.common.Message;
import myosintracker.settings.Setting;

/** The axes of a stack besides x and y, and the one rule by which every front end finds time among them. */
public record Axes(int channels, int slices, int frames) {
    /** The channel setting's value where the user chose none. */
    public static final int NO_CHANNEL = 0;

    /** More planes than this, with no other axis, are likelier to be time. */
    public static final int MOST_LIKELY_CHANNELS = 4;

    public boolean timeIsLabelledZ() {
        return slices > 1 && frames == 1;
    }

    /** The number of time points. */
    public int duration(String name) {
        if (slices > 1 && frames > 1) {
            throw new InputException(
                    name + " has " + slices + " Z slices at each of " + frames
                            + " time points, but tracking is in 2D. Keep one slice or make a projection (in Fiji: Image > Stacks > Z Project).");
        }
        return Math.max(slices, frames);
    }

    /** The channel to read, counted from 0, for the user's choice, counted from 1. */
    public int channelIndex(int chosen, String name) {
        if (chosen == NO_CHANNEL && channels > 1) {
            throw new InputException(Message.of(
                    name + " has " + channels + " channels. Choose one with ",
                    Setting.CHANNEL,
                    ", from 1 to " + channels + "."
                            + (slices * frames == 1
                                    ? " If they are time points, relabel them in Fiji's Image > Properties."
                                    : "")));
        }
        if (chosen > channels) {
            throw new InputException(Message.of(
                    Setting.CHANNEL,
                    " is " + chosen + ", but " + name + " has " + channels + ". Channels count from 1."));
        }
        return Math.max(0, chosen - 1);
    }

    public List<Caveat> warnings() {
        return timeIsLabelledZ()
                ? List.of(
                        new Caveat(
                                "time_labelled_z",
                                Caveat.Affects.NOTHING,
                                "The stack's " + slices
                                        + " planes are labelled Z and were taken as time. If they are a true Z stack, these results mean nothing."))
                : List.of();
    }
}
