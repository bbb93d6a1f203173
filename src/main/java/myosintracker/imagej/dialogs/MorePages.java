package myosintracker.imagej.dialogs;

import ij.gui.GenericDialog;
import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import myosintracker.imagej.Placement;

/** The pages of a dialog that stay behind one button until they are asked for. */
final class MorePages {
    private final JTabbedPane tabs = new JTabbedPane();
    private final JPanel buttons = new JPanel(new FlowLayout(FlowLayout.LEFT, 4, 0));

    boolean isEmpty() {
        return tabs.getTabCount() == 0;
    }

    void add(String title, List<? extends JComponent> columns) {
        JPanel page = new JPanel(new GridBagLayout());
        page.setBorder(BorderFactory.createEmptyBorder(Parts.GAP_PX, Parts.GAP_PX, Parts.GAP_PX, 0));
        GridBagConstraints place = new GridBagConstraints();
        place.anchor = GridBagConstraints.NORTHWEST;
        place.weightx = 1;
        place.weighty = 1;
        columns.forEach(column -> page.add(column, place));
        tabs.addTab(title, page);
    }

    void add(JButton button) {
        button.setFont(SettingsSheet.font());
        buttons.add(button);
    }

    void addTo(GenericDialog dialog) {
        tabs.setFont(SettingsSheet.font());
        JPanel pages = Parts.stacked(tabs, buttons);
        pages.setBackground(Theme.groundOf(dialog));
        pages.setVisible(false);
        buttons.setOpaque(false);
        java.awt.Button toggle = new java.awt.Button(" More settings ");
        toggle.addActionListener(event -> {
            pages.setVisible(!pages.isVisible());
            toggle.setLabel(pages.isVisible() ? "Fewer settings" : " More settings ");
            dialog.pack();
            Placement.keepOnScreen(dialog);
        });
        java.awt.Panel line = new java.awt.Panel(new FlowLayout(FlowLayout.LEFT, 0, 0));
        line.add(toggle);
        java.awt.Panel holder = new java.awt.Panel(new BorderLayout(0, 6));
        holder.add(line, BorderLayout.NORTH);
        holder.add(pages);
        dialog.addPanel(holder, GridBagConstraints.WEST, new Insets(6, 12, 0, 0));
    }
}
