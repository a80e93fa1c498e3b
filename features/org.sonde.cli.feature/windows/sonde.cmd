@echo off
rem Starts a command, or in the desktop product the workbench. The install folder is never written to.
rem Every variable here starts with SONDE_CMD_, and Sonde keeps those from the solver.
setlocal DisableDelayedExpansion
set "SONDE_CMD_HOME=%~dp0"
set "SONDE_CMD_JAVA=java"
if defined JAVA_HOME set "SONDE_CMD_JAVA=%JAVA_HOME%\bin\java.exe"
"%SONDE_CMD_JAVA%" -version >nul 2>&1
if not errorlevel 1 goto found
echo sonde: Java was not found. Install Java 17 or later, or point JAVA_HOME at it.>&2
exit /b 1

:found
set "SONDE_CMD_DESKTOP="
pushd "%SONDE_CMD_HOME%plugins"
for %%f in (org.eclipse.equinox.launcher_*.jar) do set "SONDE_CMD_LAUNCHER=%SONDE_CMD_HOME%plugins\%%~nxf"
if "%~1"=="workbench" if not "%~2"=="--help" for %%f in (org.sonde.workbench_*) do set "SONDE_CMD_DESKTOP=true"
popd
if defined SONDE_CMD_DESKTOP shift

rem Equinox takes -data, -debug and others for itself, so each argument gets a prefix.
set "SONDE_CMD_ARGUMENTS="
set "SONDE_CMD_DATA="
:next
if "%~1"=="" goto start
if not defined SONDE_CMD_DESKTOP goto word
if not "%~1"=="-data" goto word
set "SONDE_CMD_DATA=%~2"
shift
shift
goto next
:word
set "SONDE_CMD_WORD=:%~1"
set "SONDE_CMD_WORD=%SONDE_CMD_WORD:"=%"
rem Java reads a backslash before a quote as an escape, so those at the end are doubled.
set "SONDE_CMD_TAIL="
:backslash
if not "%SONDE_CMD_WORD:~-1%"=="\" goto append
set "SONDE_CMD_WORD=%SONDE_CMD_WORD:~0,-1%"
set "SONDE_CMD_TAIL=%SONDE_CMD_TAIL%\\"
goto backslash
:append
set SONDE_CMD_ARGUMENTS=%SONDE_CMD_ARGUMENTS% "%SONDE_CMD_WORD%%SONDE_CMD_TAIL%"
shift
goto next

:start
rem Equinox needs somewhere to write while it starts. A fresh folder leaves no cache for a kill to damage.
set "SONDE_CMD_SCRATCH=%TEMP%\sonde.%RANDOM%%RANDOM%"
if exist "%SONDE_CMD_SCRATCH%" goto start
mkdir "%SONDE_CMD_SCRATCH%"
if not exist "%SONDE_CMD_SCRATCH%" exit /b 1
set SONDE_CMD_OPTIONS=%SONDE_JAVA_OPTS% "-Dosgi.configuration.area=%SONDE_CMD_SCRATCH%" "-Dosgi.sharedConfiguration.area=%SONDE_CMD_HOME%configuration"
set SONDE_CMD_OPTIONS=%SONDE_CMD_OPTIONS% -Declipse.stateSaveDelayInterval=-1 -Declipse.noRegistryCache=true -Dosgi.configuration.cascaded=true -Dosgi.user.area=@none
if defined SONDE_CMD_DESKTOP goto workbench
set SONDE_CMD_OPTIONS=%SONDE_CMD_OPTIONS% -Dsonde.prefixedArguments=true -Dosgi.instance.area=@none -Declipse.application=org.sonde.cli.application
"%SONDE_CMD_JAVA%" -XX:+UseSerialGC -Xms64m %SONDE_CMD_OPTIONS% -jar "%SONDE_CMD_LAUNCHER%" %SONDE_CMD_ARGUMENTS%
goto end

:workbench
set "SONDE_CMD_WORKSPACE=%USERPROFILE%\sonde-workspace"
if defined SONDE_WORKSPACE set "SONDE_CMD_WORKSPACE=%SONDE_WORKSPACE%"
if defined SONDE_CMD_DATA set "SONDE_CMD_WORKSPACE=%SONDE_CMD_DATA%"
if "%SONDE_CMD_WORKSPACE:~-1%"=="\" set "SONDE_CMD_WORKSPACE=%SONDE_CMD_WORKSPACE%."
"%SONDE_CMD_JAVA%" %SONDE_CMD_OPTIONS% -jar "%SONDE_CMD_LAUNCHER%" %SONDE_CMD_ARGUMENTS% -data "%SONDE_CMD_WORKSPACE%"

:end
set "SONDE_CMD_CODE=%ERRORLEVEL%"
rmdir /s /q "%SONDE_CMD_SCRATCH%" 2>nul
exit /b %SONDE_CMD_CODE%
