package myosintracker.testing;

import static org.assertj.core.api.Assertions.assertThat;

import groovy.lang.Binding;
import groovy.lang.GroovyShell;
import java.io.File;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.HashMap;
import java.util.Map;
import org.scijava.Context;
import org.scijava.module.ModuleItem;
import org.scijava.script.ScriptInfo;
import org.scijava.script.ScriptService;

/** Runs a shipped script as Fiji does: SciJava reads its parameters, and Groovy runs the rest. */
public final class GroovyScripts {
    private GroovyScripts() {}

    /** Returns what the script printed. */
    public static String run(String name, Map<String, Object> inputs) {
        try (Context context = new Context(ScriptService.class)) {
            ScriptInfo script = new ScriptInfo(context, new File("scripts", name));
            Map<String, Class<?>> declared = new HashMap<>();
            for (ModuleItem<?> input : script.inputs()) {
                declared.put(input.getName(), input.getType());
            }
            assertThat(declared)
                    .containsOnlyKeys(inputs.keySet())
                    .allSatisfy((key, type) -> assertThat(inputs.get(key)).isInstanceOf(type));
            StringWriter printed = new StringWriter();
            Binding binding = new Binding(new HashMap<>(inputs));
            binding.setVariable("out", new PrintWriter(printed, true));
            new GroovyShell(binding).evaluate(script.getProcessedScript());
            return printed.toString();
        }
    }
}
