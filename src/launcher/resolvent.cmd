@echo off
rem Starts Resolvent's command line in a JVM that is tuned for short runs.
rem JAVA_HOME chooses the JDK, and RESOLVENT_OPTS adds options for it, such as -Xmx2g.
setlocal

set "jar=%~dp0resolvent-cli.jar"
if not exist "%jar%" set "jar=%~dp0..\lib\resolvent-cli.jar"

set "java="
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java.exe"
if not defined java for %%j in (java.exe) do set "java=%%~$PATH:j"
if not exist "%java%" goto no_java

set "options=-XX:+IgnoreUnrecognizedVMOptions -XX:-UsePerfData -XX:+UseSerialGC"
rem The optimizing compiler pays off only in a process that keeps running.
if not "%~1"=="batch" set "options=%options% -XX:TieredStopAtLevel=1 -Xmn32m"

rem Another jar or JDK, or a change to either, gives the archive of classes another name.
for %%f in ("%jar%") do set "identity=%%~zf-%%~tf"
for %%f in ("%java%") do set "identity=%identity%-%%~zf-%%~tf"
set "identity=%identity:/=%"
set "identity=%identity::=%"
set "archives=%LOCALAPPDATA%\resolvent\launcher"
set "archive=%archives%\%identity: =%.jsa"
if not exist "%archive%" call :make_archive <nul >nul 2>&1

set "sharing="
if exist "%archive%" for %%f in ("%archive%") do if not "%%~zf"=="0" set sharing=-Xshare:auto -Xlog:disable "-XX:SharedArchiveFile=%archive%"
"%java%" %options% %sharing% %RESOLVENT_OPTS% -jar "%jar%" %*
exit /b %errorlevel%

:no_java
echo resolvent: Java was not found. Install JDK 17 or later, and set JAVA_HOME to it. 1>&2
exit /b 127

rem If this JVM cannot write an archive, an empty file keeps the next run from trying again.
:make_archive
set "drafts=%archives%\draft.%random%%random%"
mkdir "%drafts%" || exit /b
"%java%" %options% "-XX:DumpLoadedClassList=%drafts%\classes" -cp "%jar%" dev.resolvent.cli.Rehearsal "%drafts%\project"
"%java%" %options% -Xshare:dump "-XX:SharedClassListFile=%drafts%\classes" "-XX:SharedArchiveFile=%drafts%\archive" -cp "%jar%"
if not exist "%drafts%\archive" type nul >"%drafts%\archive"
move /y "%drafts%\archive" "%archive%"
rmdir /s /q "%drafts%"
exit /b
