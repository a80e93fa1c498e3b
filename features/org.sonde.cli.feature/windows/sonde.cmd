@echo off
rem Starts a command, or in the desktop product the workbench. The install folder is never written to.
setlocal DisableDelayedExpansion
set "home=%~dp0"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
"%java%" -version >nul 2>&1
if errorlevel 1 (
  echo sonde: Java was not found. Install Java 17 or later, or point JAVA_HOME at it.>&2
  exit /b 1
)
for %%f in ("%home%plugins\org.eclipse.equinox.launcher_*.jar") do set "launcher=%%~f"

rem Java then quotes what cmd would interpret, when the solver is a batch file.
set "options=-Djdk.lang.Process.allowAmbiguousCommands=false"

set "desktop="
if "%~1"=="workbench" if not "%~2"=="--help" if exist "%home%plugins\org.sonde.workbench_*" set "desktop=true"
if defined desktop shift

rem Equinox takes -data, -debug and others for itself, so each argument gets a prefix.
set "arguments="
:next
if "%~1"=="" goto start
set arguments=%arguments% ":%~1"
shift
goto next

:start
rem Equinox needs somewhere to write while it starts. A fresh folder leaves no cache for a kill to damage.
set "scratch=%TEMP%\sonde.%RANDOM%%RANDOM%"
if exist "%scratch%" goto start
mkdir "%scratch%" || exit /b 1
set equinox="-Dosgi.configuration.area=%scratch%" -Declipse.stateSaveDelayInterval=-1 -Declipse.noRegistryCache=true ^
  "-Dosgi.sharedConfiguration.area=%home%configuration" -Dosgi.configuration.cascaded=true -Dosgi.user.area=@none
if defined desktop goto workbench
"%java%" -XX:+UseSerialGC -Xms64m %options% %SONDE_JAVA_OPTS% %equinox% -Dsonde.prefixedArguments=true ^
  -Dosgi.instance.area=@none -Declipse.application=org.sonde.cli.application -jar "%launcher%" %arguments%
goto end

:workbench
if not defined SONDE_WORKSPACE set "SONDE_WORKSPACE=%USERPROFILE%\sonde-workspace"
"%java%" %options% %SONDE_JAVA_OPTS% %equinox% -jar "%launcher%" %arguments% -data "%SONDE_WORKSPACE%"

:end
set "code=%ERRORLEVEL%"
rmdir /s /q "%scratch%" 2>nul
exit /b %code%
