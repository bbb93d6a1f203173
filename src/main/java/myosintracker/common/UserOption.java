package myosintracker.common;

import java.io.Serializable;
import java.util.List;

/** Something that a user can set, and that a {@link Message} can therefore name. */
public interface UserOption extends Serializable {
    /** As in macros: lower case, with underscores. */
    String key();

    /** As in dialogs. */
    String label();

    /** Names this option together with a value. */
    default Message at(String value) {
        return new Message(List.of(new Message.Mention(this, value)));
    }
}
