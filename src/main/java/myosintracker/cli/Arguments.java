package myosintracker.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import myosintracker.common.FileErrors;
import myosintracker.common.InputException;
import myosintracker.common.UserOption;
import myosintracker.common.Wording;
import myosintracker.pipeline.Settings;
import myosintracker.results.SettingsFile;
import myosintracker.settings.Domain;
import myosintracker.settings.Setting;
import myosintracker.workflow.Output;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Between the engine's settings and the parser's options. */
final class Arguments {
    private final ParseResult parsed;

    Arguments(ParseResult parsed) {
        this.parsed = parsed;
    }

    static String flag(UserOption option) {
        return Wording.FLAGS.name(option);
    }

    static void addSettings(CommandSpec spec, List<Setting> settings) {
        addSettings(spec, settings, Settings.defaults());
    }

    static void addSettings(CommandSpec spec, List<Setting> settings, Settings defaults) {
        spec.addOption(Command.option("--settings", "FILE", "A settings.json to start from; other options override it.")
                .build());
        for (Setting setting : settings) {
            Domain domain = setting.domain();
            if (domain.isSwitch()) {
                spec.addOption(OptionSpec.builder(flag(setting))
                        .type(boolean.class)
                        .description(setting.help() + " Default: off.")
                        .build());
            } else if (domain.kind() == Domain.Kind.FLAG) {
                spec.addOption(flagOrAuto(setting));
            } else {
                String unit = setting.unit().isEmpty() ? "" : " Unit: " + setting.unit() + ".";
                List<String> forms = new ArrayList<>(domain.words());
                if (domain.kind() == Domain.Kind.OUTLINE) {
                    forms.add(0, "X,Y,...");
                } else if (domain.kind() == Domain.Kind.TEXT) {
                    forms.add(0, "TEXT");
                } else if (domain.isNumeric()) {
                    forms.add(0, domain.kind() == Domain.Kind.INTEGER ? "N" : "X");
                }
                spec.addOption(Command.option(
                                flag(setting),
                                String.join("|", forms),
                                setting.help() + unit + " Default: " + defaults.text(setting) + ".")
                        .build());
            }
        }
    }

    /** Alone it means true. What follows it is its value only if it can be, and else a file's name or another option. */
    private static OptionSpec flagOrAuto(Setting setting) {
        List<String> words = setting.domain().words();
        return Command.option(
                        flag(setting), String.join("|", words), setting.help() + " Alone it means true. Default: auto.")
                .arity("0..1")
                .preprocessor((rest, command, option, call) -> {
                    boolean hasValue =
                            "=".equals(call.get("separator")) || !rest.isEmpty() && words.contains(rest.peek());
                    if (!hasValue) {
                        rest.push("true");
                    }
                    return false;
                })
                .build();
    }

    /** The options over the settings file, or without one over {@code fallback}. */
    Settings settings(Supplier<Settings> fallback) {
        Path file = path("--settings");
        Settings settings = file == null ? fallback.get() : SettingsFile.read(file);
        for (Setting setting : Setting.values()) {
            if (has(flag(setting))) {
                settings = settings.with(
                        setting, parsed.matchedOption(flag(setting)).<Object>getValue());
            }
        }
        return settings;
    }

    Output output() {
        Output output = Output.to(
                        toPath(parsed.commandSpec().findOption("--out").getValue()))
                .sparing(pathsRead());
        for (Output.Option option : Output.Option.values()) {
            output = has(flag(option)) && parsed.matchedOption(flag(option)).<Boolean>getValue()
                    ? output.with(option)
                    : output;
        }
        return output;
    }

    private List<Path> pathsRead() {
        List<Path> paths =
                new ArrayList<>(parsed.commandSpec().positionalParameters().isEmpty() ? List.of() : inputs());
        Stream.of("--settings", "--conditions")
                .map(this::path)
                .filter(Objects::nonNull)
                .forEach(paths::add);
        return paths;
    }

    boolean has(String option) {
        return parsed.hasMatchedOption(option);
    }

    @Nullable
    Path path(String option) {
        return has(option) ? toPath(parsed.matchedOption(option).getValue()) : null;
    }

    /** Empty where the option is absent. */
    String text(String option) {
        return parsed.matchedOptionValue(option, "");
    }

    /** 0 where the option is absent. */
    int count(String option) {
        if (!has(option)) {
            return 0;
        }
        String text = parsed.matchedOption(option).getValue();
        if (!text.matches("0*[1-9][0-9]{0,8}")) {
            throw new InputException(option + " is '" + text + "', but must be a whole number from 1 on.");
        }
        return Integer.parseInt(text);
    }

    List<Path> inputs() {
        return Arrays.stream(parsed.commandSpec().positionalParameters().get(0).<String[]>getValue())
                .map(Arguments::toPath)
                .toList();
    }

    Path input() {
        return inputs().get(0);
    }

    private static Path toPath(String text) {
        if (text.isEmpty()) {
            throw new InputException("A path is empty. Check for an unset variable in the call.");
        }
        try {
            Path path = Path.of(text);
            FileErrors.requireSpellable(path);
            return path;
        } catch (InvalidPathException e) {
            throw FileErrors.unspellable(text);
        }
    }
}
