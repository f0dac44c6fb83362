<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.dicrotic</groupId>
    <artifactId>dicrotic</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>dicrotic-web-ui</artifactId>
  <description>The dashboard, and the one port in front of the four services.</description>

  <properties>
    <quarkus.build.skip>${dicrotic.services.skip}</quarkus.build.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.dicrotic</groupId>
      <artifactId>dicrotic-platform</artifactId>
    </dependency>
    <dependency>
      <groupId>io.vertx</groupId>
      <artifactId>vertx-http-proxy</artifactId>
    </dependency>
    <dependency>
      <groupId>io.quarkus</groupId>
      <artifactId>quarkus-jdbc-postgresql</artifactId>
    </dependency>
    <dependency>
      <groupId>io.quarkus</groupId>
      <artifactId>quarkus-flyway</artifactId>
    </dependency>
    <dependency>
      <groupId>io.quarkus</groupId>
      <artifactId>quarkus-flyway-postgresql</artifactId>
    </dependency>
    <dependency>
      <groupId>com.nimbusds</groupId>
      <artifactId>oauth2-oidc-sdk</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>browser-libraries</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>org.webjars.npm</groupId>
                  <artifactId>uplot</artifactId>
                  <version>1.6.30</version>
                  <includes>**/dist/uPlot.esm.js,**/dist/uPlot.min.css</includes>
                  <outputDirectory>${project.build.outputDirectory}/META-INF/resources/vendor/uplot</outputDirectory>
                  <fileMappers>
                    <org.codehaus.plexus.components.io.filemappers.FlattenFileMapper/>
                  </fileMappers>
                </artifactItem>
                <artifactItem>
                  <groupId>org.mvnpm</groupId>
                  <artifactId>lit-html</artifactId>
                  <version>3.2.1</version>
                  <includes>**/lit-html/*/lit-html.js,**/lit-html/*/directive.js,**/lit-html/*/directive-helpers.js,**/lit-html/*/directives/live.js</includes>
                  <outputDirectory>${project.build.outputDirectory}/META-INF/resources/vendor/lit-html</outputDirectory>
                  <fileMappers>
                    <org.codehaus.plexus.components.io.filemappers.RegExpFileMapper>
                      <pattern>^.*lit-html/[^/]+/</pattern>
                      <replacement>./</replacement>
                    </org.codehaus.plexus.components.io.filemappers.RegExpFileMapper>
                  </fileMappers>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>io.quarkus</groupId>
        <artifactId>quarkus-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- A page opens sooner from one script. Maven Central has esbuild for this machine alone; others serve the modules as they are. -->
    <profile>
      <id>bundled-dashboard</id>
      <activation>
        <os>
          <name>linux</name>
          <arch>amd64</arch>
        </os>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <executions>
              <execution>
                <id>bundler</id>
                <phase>generate-resources</phase>
                <goals>
                  <goal>unpack</goal>
                </goals>
                <configuration>
                  <artifactItems>
                    <artifactItem>
                      <groupId>org.mvnpm.at.esbuild</groupId>
                      <artifactId>linux-x64</artifactId>
                      <version>0.25.10</version>
                      <includes>**/bin/esbuild</includes>
                      <outputDirectory>${project.build.directory}/bundler</outputDirectory>
                      <fileMappers>
                        <org.codehaus.plexus.components.io.filemappers.FlattenFileMapper/>
                      </fileMappers>
                    </artifactItem>
                  </artifactItems>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <version>3.2.0</version>
            <executions>
              <execution>
                <id>bundle</id>
                <phase>process-resources</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <target>
                    <chmod file="${project.build.directory}/bundler/esbuild" perm="u+x"/>
                    <exec executable="${project.build.directory}/bundler/esbuild" dir="${project.basedir}/src/main/resources/META-INF/resources" failonerror="true">
                      <arg line="app/main.js --bundle --format=esm --external:/vendor/* --log-level=warning"/>
                      <arg value="--outdir=${project.build.outputDirectory}/META-INF/resources/app"/>
                    </exec>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
