@echo off
rem Runs the baker, building it first when the jar is missing or older than its sources.
rem JAVA_HOME picks the JDK, and JAVA_OPTS adds options for it.
setlocal
set "TESSERA_ROOT=%~dp0.."
set "TESSERA_JAR=%TESSERA_ROOT%\baker-cli\target\tessera-baker.jar"
set "TESSERA_JAVA=java"
if defined JAVA_HOME set "TESSERA_JAVA=%JAVA_HOME%\bin\java.exe"

if not exist "%TESSERA_JAR%" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:TESSERA_ROOT; $built = (Get-Item -LiteralPath $env:TESSERA_JAR).LastWriteTime; $sources = @(Get-Item pom.xml, shared-model\pom.xml, baker-cli\pom.xml) + @(Get-ChildItem -Recurse shared-model\src\main, baker-cli\src\main); if ($sources | Where-Object { $_.LastWriteTime -gt $built }) { exit 1 }"
if not errorlevel 1 goto run

:build
echo Building the baker... 1>&2
call mvn -B -q -Dquick -Dmaven.test.skip -f "%TESSERA_ROOT%\pom.xml" -pl baker-cli -am package 1>&2
if errorlevel 1 (
  echo error: the build failed. It needs JDK 17 or newer and Apache Maven on the PATH. 1>&2
  exit /b 1
)
powershell -NoProfile -Command "(Get-Item -LiteralPath $env:TESSERA_JAR).LastWriteTime = Get-Date"

:run
"%TESSERA_JAVA%" -XX:TieredStopAtLevel=1 %JAVA_OPTS% -jar "%TESSERA_JAR%" %*
exit /b %ERRORLEVEL%
