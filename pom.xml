<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.scijava</groupId>
    <artifactId>pom-scijava</artifactId>
    <version>45.0.0</version>
    <relativePath />
  </parent>

  <groupId>myosintracker</groupId>
  <!-- ImageJ 1 looks for plugins only in jars with an underscore in their name. -->
  <artifactId>Myosin_Tracker</artifactId>
  <version>1.1.0</version>

  <name>Myosin Tracker</name>
  <description>Position, orientation, dwell time and state of motion of myosin II filaments in iSCAT movies.</description>
  <inceptionYear>2026</inceptionYear>
  <organization>
    <name>Myosin Tracker developers</name>
  </organization>
  <licenses>
    <license>
      <name>GPL-3.0-or-later</name>
      <url>https://www.gnu.org/licenses/gpl-3.0.html</url>
    </license>
  </licenses>

  <properties>
    <package-name>myosintracker</package-name>
    <automatic-module-name>myosintracker</automatic-module-name>
    <license.licenseName>gpl_v3</license.licenseName>
    <license.copyrightOwners>Myosin Tracker developers</license.copyrightOwners>
    <scijava.jvm.version>17</scijava.jvm.version>
    <maven.compiler.release>17</maven.compiler.release>
    <scijava.surefire.args>-Djava.awt.headless=true</scijava.surefire.args>
    <!-- The parent's rules demand a web site, a mailing list and named people. -->
    <enforcer.skip>true</enforcer.skip>
    <!-- A source archive has no git history to take a build number from. -->
    <maven.buildNumber.skip>true</maven.buildNumber.skip>
    <jacoco.skip>true</jacoco.skip>
    <maven.source.skip>true</maven.source.skip>
    <argLine />
    <left.out.sources>myosintracker/trackmate/**</left.out.sources>
    <trackmate.notice.phase>prepare-package</trackmate.notice.phase>
  </properties>

  <dependencies>
    <!-- Shipped with Fiji, so the plugin jar stays thin. -->
    <dependency>
      <groupId>net.imagej</groupId>
      <artifactId>ij</artifactId>
    </dependency>
    <dependency>
      <groupId>net.imglib2</groupId>
      <artifactId>imglib2</artifactId>
    </dependency>
    <dependency>
      <groupId>org.scijava</groupId>
      <artifactId>scijava-common</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jfree</groupId>
      <artifactId>jfreechart</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jfree</groupId>
      <artifactId>jfreesvg</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
    </dependency>
    <dependency>
      <groupId>com.opencsv</groupId>
      <artifactId>opencsv</artifactId>
    </dependency>

    <!-- For HDF5 alone. Fiji lacks it, so it is installed beside the plugin; Fiji has what it needs in turn. -->
    <dependency>
      <groupId>io.jhdf</groupId>
      <artifactId>jhdf</artifactId>
      <version>0.13.0</version>
      <exclusions>
        <exclusion>
          <groupId>com.ning</groupId>
          <artifactId>compress-lzf</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>at.yawk.lz4</groupId>
      <artifactId>lz4-java</artifactId>
      <version>1.11.1</version>
    </dependency>
    <dependency>
      <groupId>com.github.luben</groupId>
      <artifactId>zstd-jni</artifactId>
    </dependency>

    <!-- For the command line's own jar. -->
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>me.tongfei</groupId>
      <artifactId>progressbar</artifactId>
      <version>0.10.1</version>
      <optional>true</optional>
    </dependency>

    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.0</version>
      <scope>provided</scope>
    </dependency>

    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-engine</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-params</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <version>3.27.3</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.4.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.groovy</groupId>
      <artifactId>groovy</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-generator-annprocess</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <!-- SciJava's plugin index comes from an annotation processor, which new JDKs run only on request. -->
          <proc>full</proc>
          <!-- Compiles all if anything changed. The parent compiles only changed files, which keeps outdated constants in the rest. -->
          <useIncrementalCompilation>true</useIncrementalCompilation>
          <excludes>
            <exclude>${left.out.sources}</exclude>
          </excludes>
          <testExcludes>
            <testExclude>${left.out.sources}</testExclude>
          </testExcludes>
          <compilerArgs>
            <!-- Linking each string concatenation at first use would cost the command line 0.1 s. -->
            <arg>-XDstringConcat=inline</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifest>
              <addClasspath>false</addClasspath>
            </manifest>
          </archive>
        </configuration>
        <executions>
          <execution>
            <id>default</id>
            <phase>none</phase>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>trackmate-notice</id>
            <phase>${trackmate.notice.phase}</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <echo message="The TrackMate modules were left out. To get them, build with JDK 21: mvn -Pfiji package" />
              </target>
            </configuration>
          </execution>
          <execution>
            <id>libraries-for-fiji</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <delete dir="${project.build.directory}/jars" />
                <copy file="${io.jhdf:jhdf:jar}" todir="${project.build.directory}/jars" />
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <id>command-line</id>
            <phase>package</phase>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/myosin-tracker-cli.jar</outputFile>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <artifactSet>
                <includes>
                  <include>net.imagej:ij</include>
                  <include>net.imglib2:imglib2</include>
                  <include>org.scijava:scijava-common</include>
                  <include>org.jfree:*</include>
                  <include>org.apache.commons:commons-math3</include>
                  <include>org.apache.commons:commons-lang3</include>
                  <include>com.google.code.gson:gson</include>
                  <include>com.opencsv:opencsv</include>
                  <include>io.jhdf:jhdf</include>
                  <include>at.yawk.lz4:lz4-java</include>
                  <include>com.github.luben:zstd-jni</include>
                  <include>org.slf4j:slf4j-api</include>
                  <include>info.picocli:picocli</include>
                  <include>me.tongfei:progressbar</include>
                  <include>org.jline:*</include>
                </includes>
              </artifactSet>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>**/module-info.class</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <exclude>META-INF/json/**</exclude>
                    <exclude>myosintracker/imagej/**</exclude>
                    <exclude>myosintracker/trackmate/**</exclude>
                    <exclude>plugins.config</exclude>
                  </excludes>
                </filter>
                <filter>
                  <!-- The engine uses only its lists of primitives. -->
                  <artifact>org.scijava:scijava-common</artifact>
                  <includes>
                    <include>org/scijava/util/**</include>
                  </includes>
                </filter>
                <filter>
                  <!-- Only its plain Java is used. -->
                  <artifact>at.yawk.lz4:lz4-java</artifact>
                  <excludes>
                    <exclude>net/jpountz/util/*/*/*</exclude>
                  </excludes>
                </filter>
                <filter>
                  <!-- Its native code for Linux, macOS and Windows on 64-bit Intel and ARM. -->
                  <artifact>com.github.luben:zstd-jni</artifact>
                  <includes>
                    <include>com/**</include>
                    <include>darwin/**</include>
                    <include>linux/amd64/*</include>
                    <include>win/amd64/*</include>
                    <include>*/aarch64/*</include>
                  </includes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>myosintracker.cli.Main</mainClass>
                  <manifestEntries>
                    <Implementation-Version>${project.version}</Implementation-Version>
                    <Enable-Native-Access>ALL-UNNAMED</Enable-Native-Access>
                  </manifestEntries>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/LICENSE.txt</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/NOTICE.txt</resource>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <plugin.jar>${project.build.directory}/${project.build.finalName}.jar</plugin.jar>
            <cli.jar>${project.build.directory}/myosin-tracker-cli.jar</cli.jar>
          </systemPropertyVariables>
        </configuration>
      </plugin>
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <version>3.5.0</version>
        <configuration>
          <java>
            <palantirJavaFormat>
              <version>2.89.0</version>
            </palantirJavaFormat>
            <removeUnusedImports />
          </java>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-checkstyle-plugin</artifactId>
        <version>3.6.0</version>
        <configuration>
          <configLocation>.ci/checkstyle.xml</configLocation>
          <sourceDirectories>src/main/java</sourceDirectories>
          <testSourceDirectories>src/test/java</testSourceDirectories>
          <includeTestSourceDirectory>true</includeTestSourceDirectory>
        </configuration>
        <dependencies>
          <dependency>
            <groupId>com.puppycrawl.tools</groupId>
            <artifactId>checkstyle</artifactId>
            <version>12.3.1</version>
          </dependency>
        </dependencies>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- The released jar: everything, with the TrackMate modules. -->
    <profile>
      <id>fiji</id>
      <properties>
        <left.out.sources>none</left.out.sources>
        <trackmate.notice.phase>none</trackmate.notice.phase>
      </properties>
      <repositories>
        <repository>
          <id>scijava.public</id>
          <url>https://maven.scijava.org/content/groups/public</url>
        </repository>
      </repositories>
      <dependencies>
        <dependency>
          <groupId>sc.fiji</groupId>
          <artifactId>TrackMate</artifactId>
        </dependency>
        <dependency>
          <groupId>net.imagej</groupId>
          <artifactId>imagej</artifactId>
        </dependency>
      </dependencies>
      <build>
        <!-- Apart from the default build, whose jar must never pick up these classes. -->
        <directory>${project.basedir}/target/fiji</directory>
      </build>
    </profile>

    <!-- Compiler warnings, Error Prone and NullAway as errors, on the source alone. -->
    <profile>
      <id>types</id>
      <build>
        <directory>${project.basedir}/target/types</directory>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <compilerArgs>
                <arg>-Xlint:all</arg>
                <arg>-Werror</arg>
                <arg>-XDcompilePolicy=simple</arg>
                <arg>-XDaddTypeAnnotationsToSymbol=true</arg>
                <arg>--should-stop=ifError=FLOW</arg>
                <arg>-Xplugin:ErrorProne -XepDisableAllWarnings -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=myosintracker -XepOpt:NullAway:ExcludedFieldAnnotations=org.scijava.plugin.Parameter</arg>
              </compilerArgs>
              <annotationProcessorPaths>
                <path>
                  <groupId>com.google.errorprone</groupId>
                  <artifactId>error_prone_core</artifactId>
                  <version>2.42.0</version>
                </path>
                <path>
                  <groupId>com.uber.nullaway</groupId>
                  <artifactId>nullaway</artifactId>
                  <version>0.13.2</version>
                </path>
              </annotationProcessorPaths>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- Mutation tests, run by hand: mvn -Pmutation test-compile pitest:mutationCoverage -->
    <profile>
      <id>mutation</id>
      <properties>
        <mutated>myosintracker.track.*,myosintracker.statistics.*,myosintracker.published.*,myosintracker.refined.link.*,myosintracker.refined.states.*,myosintracker.refined.estimate.*</mutated>
      </properties>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <version>1.30.2</version>
            <configuration>
              <targetClasses>${mutated}</targetClasses>
              <targetTests>myosintracker.track.*,myosintracker.statistics.*,myosintracker.published.*,myosintracker.refined.link.*,myosintracker.refined.states.*,myosintracker.refined.estimate.*</targetTests>
              <!-- These simulate experiments, which is too slow to repeat for every mutant. -->
              <excludedTestClasses>
                <test>*.DriftEstimatorTest</test>
                <test>*.FourStatesTest</test>
                <test>*.HiddenMarkovSegmenterTest</test>
                <test>*.RefinedEstimatorsTest</test>
                <test>*.StatisticsTest</test>
                <test>*.SurvivalTest</test>
              </excludedTestClasses>
              <mutationThreshold>85</mutationThreshold>
              <outputFormats>HTML,CSV</outputFormats>
              <jvmArgs>
                <arg>-XX:TieredStopAtLevel=1</arg>
                <arg>-XX:+UseSerialGC</arg>
                <arg>-Xmx256m</arg>
              </jvmArgs>
            </configuration>
            <dependencies>
              <dependency>
                <groupId>org.pitest</groupId>
                <artifactId>pitest-junit5-plugin</artifactId>
                <version>1.2.3</version>
              </dependency>
            </dependencies>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
