@echo off
rem Builds ChargePlan if it is missing or stale, then runs it. Build messages go to standard error.
rem JAVA_HOME picks the JDK; JAVA_OPTS adds options for Java, such as -Xmx4g.
setlocal DisableDelayedExpansion
set "CHARGEPLAN_ROOT=%~dp0"
set "JAR=%~dp0target\chargeplan.jar"
set "UNFINISHED=%~dp0target\build-unfinished"

set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME if exist "%JAVA%" goto check
if not defined JAVA_HOME where /q java && goto check
echo chargeplan: Java was not found. Install a JDK 17 or later, or correct JAVA_HOME. 1>&2
exit /b 1

:check
call :is_fresh && goto run
if not exist "%~dp0target" mkdir "%~dp0target" || exit /b 1
type nul >>"%~dp0target\build.writable" || exit /b 1

rem Only one process can hold the lock file open. BUILT stays unset while another one does.
:lock
set "BUILT="
1>&2 (2>nul (9>"%~dp0target\build.lock" call :build 2>&1))
if not defined BUILT (
  ping -n 2 127.0.0.1 >nul
  goto lock
)
if "%BUILT%"=="no" exit /b 1

:run
rem The parallel collector suits short-lived garbage on few cores. Java refuses to be given two.
set "COLLECTOR=-XX:+UseParallelGC"
set | findstr /r /i "^[_A-Z]*JAVA_[_A-Z]*=.*-XX:+Use[A-Z0-9]*GC" >nul && set "COLLECTOR="
"%JAVA%" %COLLECTOR% -XX:MaxRAMPercentage=50 --enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow -XX:+DisplayVMOutputToStderr -Djava.net.useSystemProxies=true "-Dchargeplan.maps=%~dp0maps" %JAVA_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%

:build
set "BUILT=yes"
call :is_fresh && exit /b 0
set "BUILT=no"
"%JAVA%" --list-modules 2>nul | findstr /r "^jdk.compiler@1[7-9] ^jdk.compiler@[2-9][0-9]" >nul || (
  echo chargeplan: This Java is not a JDK 17 or later. Install one, or set JAVA_HOME.
  exit /b 1
)
where /q mvn || (
  echo chargeplan: Maven was not found. Install it and add it to PATH.
  exit /b 1
)
echo Building ChargePlan. The first time, this downloads its libraries.
type nul >"%UNFINISHED%"
del /q "%JAR%" 2>nul
pushd "%~dp0"
call mvn -B -q -Dquick -Dmaven.test.skip=true package <nul && del "%UNFINISHED%" && set "BUILT=yes"
popd
if "%BUILT%"=="no" echo chargeplan: The build failed; Maven's reason is above.
exit /b 0

rem The maps folder is left out: the program reads it as it runs.
:is_fresh
if not exist "%JAR%" exit /b 1
if not exist "%~dp0target\lib" exit /b 1
if exist "%UNFINISHED%" exit /b 1
powershell -NoProfile -NonInteractive -Command "Set-Location -LiteralPath $env:CHARGEPLAN_ROOT; $built = (Get-Item -LiteralPath $env:JAR).LastWriteTimeUtc; $files = @(Get-Item pom.xml) + @(Get-ChildItem src\main, samples -Recurse); if ($files | Where-Object { $_.LastWriteTimeUtc -gt $built }) { exit 1 }" <nul
exit /b %ERRORLEVEL%
