package myosintracker.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import myosintracker.settings.Setting;
import myosintracker.workflow.Output;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A command's help: one screen with what most runs need, or every option. A new setting shows in the latter. */
final class Help {
    static final String ALL = "--help-all";

    private static final int COLUMNS = 80;
    /** A longer option gets a line of its own. */
    private static final int WIDEST_OPTION = 24;

    private static final List<String> SELDOM_NEEDED =
            List.of("--threads", Arguments.flag(Output.Option.ANNOTATED_MOVIE), Arguments.flag(Output.Option.ROIS));

    private Help() {}

    /** Under any of its names, the parser asks for nothing that is required. */
    static OptionSpec option() {
        return OptionSpec.builder("-h", "--help", ALL)
                .usageHelp(true)
                .hidden(true)
                .build();
    }

    static String of(Command command, boolean all) {
        CommandSpec whole = command.spec(true);
        List<OptionSpec> options =
                whole.options().stream().filter(option -> !option.hidden()).toList();
        List<OptionSpec> listed = options.stream()
                .filter(option -> all || isUsual(option, command))
                .toList();
        CommandSpec shown = command.spec(false).name(Main.NAME + " " + command.word());
        whole.positionalParameters()
                .forEach(input -> shown.addPositional(input.toBuilder().build()));
        listed.stream()
                .filter(option -> !all || settingOf(option).isEmpty())
                .forEach(option -> shown.addOption(option.toBuilder().build()));
        if (all) {
            Arrays.stream(Setting.Stage.values()).forEach(stage -> addGroup(shown, stage, listed));
        }
        int more = options.size() - listed.size();
        return text(new CommandLine(shown)) + "\nExample:\n  " + shown.name() + " " + example(command) + "\n"
                + (more == 0
                        ? ""
                        : "\n" + ALL + " shows " + more + (more == 1 ? " more option.\n" : " more options.\n"));
    }

    static String text(CommandLine line) {
        return line.setUsageHelpWidth(COLUMNS)
                .setUsageHelpLongOptionsMaxWidth(WIDEST_OPTION)
                .getUsageMessage(CommandLine.Help.Ansi.OFF);
    }

    private static boolean isUsual(OptionSpec option, Command command) {
        return settingOf(option)
                .map(usualSettings(command)::contains)
                .orElse(!SELDOM_NEEDED.contains(option.longestName()));
    }

    private static List<Setting> usualSettings(Command command) {
        return switch (command) {
            case DEMO -> List.of(Setting.METHOD);
            case TRACK, VALIDATE ->
                List.of(
                        Setting.METHOD,
                        Setting.PIXEL_SIZE,
                        Setting.FRAME_INTERVAL,
                        Setting.CHANNEL,
                        Setting.DARK,
                        Setting.SLIDING_MEDIAN,
                        Setting.NORMALISE_POWER);
            case ANALYSE -> List.of(Setting.METHOD, Setting.PIXEL_SIZE, Setting.FRAME_INTERVAL, Setting.SUBTRACT_DRIFT);
            case CONTRAST ->
                List.of(
                        Setting.PIXEL_SIZE,
                        Setting.FRAME_INTERVAL,
                        Setting.SLIDING_MEDIAN,
                        Setting.NORMALISE_POWER,
                        Setting.CAMERA_OFFSET);
            case CALIBRATE -> List.of(Setting.PIXEL_SIZE, Setting.FRAME_INTERVAL, Setting.DARK, Setting.THRESHOLD);
            case COMPARE, SIMULATE -> List.of();
        };
    }

    private static String example(Command command) {
        return switch (command) {
            case DEMO -> "--out demo";
            case TRACK -> "movie.tif --method refined --out result";
            case ANALYSE -> "result/spots.csv --subtract-drift --out again";
            case CONTRAST -> "raw.tif --sliding-median 201 --normalise-power --out c";
            case CALIBRATE -> "movie.tif --out calibration";
            case VALIDATE -> "movie.tif --method refined --out validation";
            case COMPARE -> "results --conditions sheet.csv --out comparison";
            case SIMULATE -> "--out experiment";
        };
    }

    private static Optional<Setting> settingOf(OptionSpec option) {
        return Arrays.stream(Setting.values())
                .filter(setting -> Arguments.flag(setting).equals(option.longestName()))
                .findFirst();
    }

    private static void addGroup(CommandSpec spec, Setting.Stage stage, List<OptionSpec> options) {
        ArgGroupSpec.Builder group = ArgGroupSpec.builder().validate(false).heading("%n" + heading(stage) + ":%n");
        options.stream()
                .filter(option -> settingOf(option)
                        .filter(setting -> setting.stage() == stage)
                        .isPresent())
                .forEach(option -> group.addArg(option.toBuilder().build()));
        if (!group.args().isEmpty()) {
            spec.addArgGroup(group.build());
        }
    }

    private static String heading(Setting.Stage stage) {
        return stage.name().charAt(0) + stage.name().substring(1).toLowerCase(Locale.ROOT);
    }
}
