package myosintracker.settings;

import myosintracker.common.Message;

/**
 * The value that a method chose for a setting which was left at "auto".
 *
 * @param evidence one sentence on what the movie showed, and how surely; empty for a value that is merely assumed
 */
public record Learnt(Setting setting, double value, String evidence) {
    public static Learnt flag(Setting setting, boolean isOn, String evidence) {
        return new Learnt(setting, isOn ? 1 : 0, evidence);
    }

    public String valueText() {
        return setting.domain().text(value);
    }

    public Message stated() {
        return Message.of(setting.at(valueText()), ": " + evidence);
    }
}
