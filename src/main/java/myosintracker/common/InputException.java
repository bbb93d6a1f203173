package myosintracker.common;

import org.jspecify.annotations.Nullable;

/**
 * The caller's input cannot be used. The message names the cause and the remedy, and is fit to show as it is;
 * {@link #getMessage()} names options as the command line does.
 */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 2L;

    private final Message message;

    public InputException(String message) {
        this(Message.of(message), null);
    }

    public InputException(String message, Throwable cause) {
        this(Message.of(message), cause);
    }

    public InputException(Message message) {
        this(message, null);
    }

    public InputException(Message message, @Nullable Throwable cause) {
        super(message.in(Wording.FLAGS), cause);
        this.message = message;
    }

    /** For a front end to word. */
    public Message message() {
        return message;
    }
}
