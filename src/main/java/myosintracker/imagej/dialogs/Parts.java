package myosintracker.imagej.dialogs;

import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.awt.Font;
import java.util.Arrays;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import javax.swing.text.JTextComponent;

/** What the windows and the dialogs are built from. */
public final class Parts {
    public static final int GAP_PX = 8;

    private Parts() {}

    /** It shows a user's text as it is, even one that looks like HTML. */
    public static JLabel label(String text, Font font) {
        JLabel label = new JLabel();
        label.putClientProperty("html.disable", true);
        label.setText(text);
        label.setFont(font);
        return label;
    }

    /** To be read only, with its lines wrapped. */
    public static JTextArea text(int lines) {
        JTextArea text = new JTextArea(lines, 0);
        text.setEditable(false);
        text.setLineWrap(true);
        text.setWrapStyleWord(true);
        text.setFont(SettingsSheet.font());
        text.setBorder(BorderFactory.createEmptyBorder(4, 6, 4, 6));
        return text;
    }

    public static JButton button(String label, Runnable action) {
        JButton button = new JButton(label);
        button.addActionListener(event -> action.run());
        return button;
    }

    public static JPanel stacked(JComponent main, JComponent below) {
        JPanel panel = new JPanel(new BorderLayout(0, GAP_PX));
        panel.add(main);
        panel.add(below, BorderLayout.SOUTH);
        return panel;
    }

    /** A window's content, above a line with a hint and buttons. */
    public static JPanel withFoot(JComponent main, JLabel hint, JButton... buttons) {
        JPanel row = new JPanel(new FlowLayout(FlowLayout.RIGHT, GAP_PX, 0));
        Arrays.stream(buttons).forEach(row::add);
        JPanel foot = new JPanel(new BorderLayout());
        foot.add(hint);
        foot.add(row, BorderLayout.EAST);
        JPanel content = stacked(main, foot);
        content.setBorder(BorderFactory.createEmptyBorder(GAP_PX, GAP_PX, GAP_PX, GAP_PX));
        return content;
    }

    public static void onTyping(JTextComponent field, Runnable listener) {
        field.getDocument().addDocumentListener(new DocumentListener() {
            @Override
            public void insertUpdate(DocumentEvent event) {
                listener.run();
            }

            @Override
            public void removeUpdate(DocumentEvent event) {
                listener.run();
            }

            @Override
            public void changedUpdate(DocumentEvent event) {
                listener.run();
            }
        });
    }
}
