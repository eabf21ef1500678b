<?xml version="1.0" encoding="UTF-8"?>
<!-- Lays out the Maven repository that plugins build against. The distribution's build imports it. -->
<project>
  <!-- Javadoc needs the annotations, and JUnit for the testkit. -->
  <path id="sdk.classpath">
    <pathelement location="${transit:transit.api:jar}"/>
    <pathelement location="${transit:transit.testkit:jar}"/>
    <pathelement location="${org.osgi:osgi.annotation:jar}"/>
    <pathelement location="${org.osgi:org.osgi.service.component.annotations:jar}"/>
    <pathelement location="${org.jspecify:jspecify:jar}"/>
    <pathelement location="${org.junit.jupiter:junit-jupiter-api:jar}"/>
    <pathelement location="${org.junit.platform:junit-platform-commons:jar}"/>
    <pathelement location="${org.opentest4j:opentest4j:jar}"/>
    <pathelement location="${org.apiguardian:apiguardian-api:jar}"/>
  </path>

  <dirname property="junit.folder" file="${org.junit.jupiter:junit-jupiter:jar}"/>
  <basename property="junit.version" file="${junit.folder}"/>

  <macrodef name="publish">
    <attribute name="artifact"/>
    <attribute name="jar"/>
    <attribute name="to"/>
    <sequential>
      <local name="folder"/>
      <local name="stem"/>
      <local name="sources"/>
      <local name="pages"/>
      <property name="folder" location="@{to}/transit/@{artifact}/${project.version}"/>
      <property name="stem" location="${folder}/@{artifact}-${project.version}"/>
      <property name="sources" location="${transit.root}/@{artifact}/src/main/java"/>
      <property name="pages" location="${project.build.directory}/javadoc/@{artifact}"/>

      <copy file="@{jar}" tofile="${stem}.jar"/>
      <copy file="${transit.root}/transit.app/src/sdk/@{artifact}.pom" tofile="${stem}.pom" overwrite="true">
        <filterchain>
          <expandproperties/>
        </filterchain>
      </copy>
      <zip destfile="${stem}-sources.jar" basedir="${sources}"/>

      <!-- Javadoc takes seconds, so it runs only when a source has changed. -->
      <local name="current"/>
      <uptodate property="current" targetfile="${stem}-javadoc.jar">
        <srcfiles dir="${sources}"/>
      </uptodate>
      <sequential xmlns:unless="ant:unless" unless:set="current">
        <delete dir="${pages}"/>
        <javadoc sourcepath="${sources}" packagenames="transit.*" classpathref="sdk.classpath"
                 destdir="${pages}" windowtitle="@{artifact} ${project.version}" encoding="UTF-8"
                 nohelp="true" failonerror="true" useexternalfile="true">
          <arg line="-quiet -notimestamp -Xdoclint:none -J-XX:TieredStopAtLevel=1 -J-XX:+UseSerialGC"/>
        </javadoc>
        <zip destfile="${stem}-javadoc.jar" basedir="${pages}"/>
      </sequential>

      <checksum algorithm="SHA-1" fileext=".sha1" forceoverwrite="true">
        <fileset dir="${folder}" excludes="*.sha1"/>
      </checksum>
    </sequential>
  </macrodef>

  <macrodef name="sdk">
    <attribute name="to"/>
    <sequential>
      <delete includeemptydirs="true" quiet="true">
        <fileset dir="@{to}" includes="transit/*/*/**" excludes="transit/*/${project.version}/**"/>
      </delete>
      <parallel>
        <publish artifact="transit.api" jar="${transit:transit.api:jar}" to="@{to}"/>
        <publish artifact="transit.testkit" jar="${transit:transit.testkit:jar}" to="@{to}"/>
      </parallel>
    </sequential>
  </macrodef>
</project>
