package myosintracker.settings;

import myosintracker.common.Message;

/** A value for every setting, as the methods and the checks read them. */
public interface SettingValues {
    /** NaN where a word such as "auto" stands. */
    double number(Setting setting);

    default String text(Setting setting) {
        return setting.domain().text(number(setting));
    }

    /** 0 where a word such as "off" stands. */
    default int integer(Setting setting) {
        return (int) number(setting);
    }

    default boolean isOn(Setting flag) {
        return number(flag) > 0;
    }

    /** Whether the method is yet to choose its value. */
    default boolean isOpen(Setting setting) {
        return setting.isLeftToMethod() && Double.isNaN(number(setting));
    }

    /** Names the setting with its present value. */
    default Message stated(Setting setting) {
        return setting.at(text(setting));
    }
}
