@echo off
rem Runs Lotwheel on Windows, from the unpacked archive.
setlocal
for %%I in ("%~dp0..") do set "LOTWHEEL_FOLDER=%%~fI"

set "LOTWHEEL_JAVA=java"
if defined JAVA_HOME set "LOTWHEEL_JAVA=%JAVA_HOME%\bin\java.exe"
"%LOTWHEEL_JAVA%" -version >nul 2>&1
if errorlevel 1 goto noJava
if not exist "%LOTWHEEL_FOLDER%\lib\quarkus-run.jar" goto noArchive

"%LOTWHEEL_JAVA%" -Dfile.encoding=UTF-8 -Djava.awt.headless=true "-Dlotwheel.home=%LOTWHEEL_FOLDER%" %JAVA_OPTS% -jar "%LOTWHEEL_FOLDER%\lib\quarkus-run.jar" %*
exit /b %errorlevel%

:noJava
echo lotwheel: Java 17 or later is needed, on the PATH or in JAVA_HOME 1>&2
exit /b 1

:noArchive
echo lotwheel: this script runs the unpacked archive. Build that with: mvn -Dmaven.test.skip package 1>&2
exit /b 1
