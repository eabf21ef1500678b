@echo off
rem Runs Transit, from an unpacked archive or from a checkout, which it builds on first use.
rem JAVA_HOME chooses the Java runtime; JAVA_OPTS adds to its options.
setlocal DisableDelayedExpansion
for %%I in ("%~dp0..") do set "TRANSIT_ROOT=%%~fI"
set "TRANSIT_INSTALLED=%TRANSIT_ROOT%"

set "TRANSIT_JAVA=java"
if defined JAVA_HOME set "TRANSIT_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME if not exist "%TRANSIT_JAVA%" goto nojava
if not defined JAVA_HOME where /q java || goto nojava

if not exist "%TRANSIT_ROOT%\transit.app\pom.xml" goto run
set "TRANSIT_INSTALLED=%TRANSIT_ROOT%\transit.app\target\transit"
if exist "%TRANSIT_ROOT%\transit.app\target\installed" goto run
echo transit: building; this is done once 1>&2
pushd "%TRANSIT_ROOT%"
call mvn -B -q -Dquick -DskipTests package 1>&2
popd
if not exist "%TRANSIT_ROOT%\transit.app\target\installed" goto nobuild

:run
"%TRANSIT_JAVA%" -XX:-UsePerfData -XX:MaxRAMPercentage=50 -Djava.awt.headless=true ^
  -Dsun.misc.unsafe.memory.access=allow "-Dtransit.plugins=%TRANSIT_ROOT%\plugins" %JAVA_OPTS% ^
  -jar "%TRANSIT_INSTALLED%\lib\transit-command.jar" %*
exit /b %ERRORLEVEL%

:nojava
echo transit: Java 17 or later is needed; install it or set JAVA_HOME 1>&2
exit /b 1

:nobuild
echo transit: the build failed; it needs Maven 3.8.7 or later 1>&2
exit /b 1
