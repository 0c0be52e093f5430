package dev.fimg.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fimg.testing.Program;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A Spark home made of Maven's jars, with none of ours, that stays on the loopback interface. */
final class Installation {
    static final Path JAR = Program.ROOT.resolve("src/spark/target/fimg-spark-all.jar");

    private final Path home;
    private String scala = "";

    Installation(Path home) throws IOException {
        this.home = home;
        Path jars = Files.createDirectories(home.resolve("jars"));
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
            String name = Path.of(entry).getFileName().toString();
            if (name.endsWith(".jar") && !name.matches("(fimg|jna|picocli|jspecify|junit|assertj|surefire).*")) {
                Files.copy(Path.of(entry), jars.resolve(name));
                scala = name.startsWith("spark-core_") ? name.split("[_-]")[2] : scala;
            }
        }
        Files.createFile(home.resolve("RELEASE"));
        Path conf = Files.createDirectory(home.resolve("conf"));
        Files.writeString(conf.resolve("spark-defaults.conf"), """
                spark.ui.enabled false
                spark.master.rest.enabled false
                spark.driver.host 127.0.0.1
                spark.driver.bindAddress 127.0.0.1
                spark.driver.extraJavaOptions -XX:TieredStopAtLevel=1
                spark.executor.extraJavaOptions -XX:TieredStopAtLevel=1
                """);
    }

    /** As the script does it: Spark's launcher prints the command that starts SparkSubmit. */
    Program submit(Object... arguments) {
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        byte[] printed = here(Program.of(java, "-cp", home.resolve("jars") + "/*", "org.apache.spark.launcher.Main"))
                .with("org.apache.spark.deploy.SparkSubmit")
                .with(arguments)
                .succeed()
                .bytes();
        return here(Program.of(
                List.of(new String(printed, UTF_8).replaceFirst("^\0\n", "").split("\0"))));
    }

    private Program here(Program program) {
        return program.env("SPARK_HOME", home)
                .env("SPARK_SCALA_VERSION", scala)
                .env("SPARK_LOCAL_IP", "127.0.0.1")
                .env("SPARK_LOCAL_HOSTNAME", "127.0.0.1")
                .env("JAVA_HOME", System.getProperty("java.home"));
    }
}
