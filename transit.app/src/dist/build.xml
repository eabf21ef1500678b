<?xml version="1.0" encoding="UTF-8"?>
<!-- Lays out an installation in target/transit, and zips it. Maven supplies the properties. -->
<project default="archive">
  <property name="target" location="${project.build.directory}"/>
  <property name="resolved" location="${target}/export/transit"/>
  <property name="home" location="${target}/transit"/>

  <import file="../sdk/build.xml"/>

  <macrodef name="notices">
    <attribute name="of"/>
    <sequential>
      <unzip dest="${home}/licenses/@{of}">
        <fileset dir="${home}" includes="**/@{of}*.jar"/>
        <patternset includes="META-INF/*LICENSE* META-INF/NOTICE*"/>
        <flattenmapper/>
      </unzip>
    </sequential>
  </macrodef>

  <target name="installation">
    <copy file="${target}/transit.app-${project.version}.jar" tofile="${home}/lib/transit.jar"/>
    <copy file="${transit:transit.api:jar}" tofile="${home}/lib/transit.api.jar"/>
    <copy file="${org.apache.felix:org.apache.felix.framework:jar}"
          tofile="${home}/lib/org.apache.felix.framework.jar"/>
    <copy file="${transit:transit.testkit:jar}" tofile="${home}/sdk/transit.testkit.jar"/>

    <!-- A command that the main bundles provide starts without those in the two subfolders. -->
    <property name="commands" value="transit.study* transit.placement* transit.view* commons-math3*"/>
    <property name="console" value="*gogo* *jline*"/>
    <sync todir="${home}/bundles">
      <fileset dir="${resolved}" excludes="transit.api* ${commands} ${console}"/>
      <preserveintarget includes="commands/** console/**"/>
    </sync>
    <sync todir="${home}/bundles/commands">
      <fileset dir="${resolved}" includes="${commands}"/>
    </sync>
    <sync todir="${home}/bundles/console">
      <fileset dir="${resolved}" includes="${console}"/>
      <preserveintarget includes="windows/**"/>
    </sync>
    <copy file="${net.java.dev.jna:jna:jar}" tofile="${home}/bundles/console/windows/jna.jar"/>
    <delete dir="${resolved}"/>

    <!-- bin/transit starts from a jar that puts those bundles on the class path, which is quicker. -->
    <manifestclasspath property="connected" jarfile="${home}/lib/transit-command.jar">
      <classpath>
        <filelist dir="${home}/lib" files="transit.jar transit.api.jar org.apache.felix.framework.jar"/>
        <sort><fileset dir="${home}/bundles" includes="*.jar"/></sort>
        <sort><fileset dir="${home}/bundles/commands" includes="*.jar"/></sort>
      </classpath>
    </manifestclasspath>
    <jar destfile="${home}/lib/transit-command.jar">
      <manifest>
        <attribute name="Main-Class" value="transit.app.Main"/>
        <attribute name="Class-Path" value="${connected}"/>
        <attribute name="Enable-Native-Access" value="ALL-UNNAMED"/>
        <attribute name="Add-Opens" value="java.base/java.util java.base/java.util.stream"/>
      </manifest>
    </jar>

    <sync todir="${home}">
      <fileset dir="${transit.root}" excludes="**/target/**"
               includes="LICENSE bin/** docs/** examples/** schemas/**"/>
      <fileset dir="${transit.root}/transit.app/src/dist" excludes="build.xml"/>
      <preserveintarget includes="lib/** sdk/** bundles/**"/>
    </sync>
    <notices of="org.apache.felix.framework"/>
    <notices of="org.apache.felix.scr"/>
    <notices of="org.apache.felix.gogo.runtime"/>
    <notices of="org.apache.felix.gogo.command"/>
    <notices of="org.apache.felix.gogo.jline"/>
    <notices of="org.osgi"/>
    <notices of="jackson-core"/>
    <notices of="commons-math3"/>
    <sdk to="${home}/sdk/repository"/>
    <chmod file="${home}/bin/transit" perm="755"/>
    <touch file="${target}/installed"/>
  </target>

  <target name="archive" depends="installation">
    <property name="top" value="transit-${project.version}"/>
    <delete file="${target}/${top}.zip" quiet="true"/>
    <zip destfile="${target}/${top}.zip" level="1">
      <zipfileset dir="${home}" prefix="${top}" excludes="bin/transit"/>
      <zipfileset dir="${home}" prefix="${top}" includes="bin/transit" filemode="755"/>
    </zip>
  </target>
</project>
