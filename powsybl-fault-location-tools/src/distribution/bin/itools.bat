@echo off
rem Runs PowSyBl's itools with the fault location plugin.
setlocal

set "ITOOLS_HOME=%~dp0.."
set "ITOOLS_JAVA=java"
if defined JAVA_HOME set "ITOOLS_JAVA=%JAVA_HOME%\bin\java.exe"

rem Java refuses two collectors, so a user's choice replaces ours.
set "ITOOLS_GC=-XX:+UseParallelGC"
set | findstr /r /c:"^_*[JDK_]*JAVA[_A-Z]*=.*-XX:[+-]Use[A-Za-z0-9]*GC" >nul && set "ITOOLS_GC="

rem The arguments are passed on as they came: taking them apart would split them at each = and comma.
set ITOOLS_ARGUMENTS=%*
set "ITOOLS_CONFIG=config"
if not "%~1"=="--config-name" goto run
set "ITOOLS_CONFIG=%~2"
call set ITOOLS_ARGUMENTS=%%ITOOLS_ARGUMENTS:*--config-name %2=%%

:run
"%ITOOLS_JAVA%" --enable-native-access=ALL-UNNAMED %ITOOLS_GC% -Dorg.slf4j.simpleLogger.defaultLogLevel=off ^
    -Dorg.slf4j.simpleLogger.log.com.powsybl.faultlocation=warn -Dorg.slf4j.simpleLogger.showThreadName=false ^
    -Dorg.slf4j.simpleLogger.showShortLogName=true -Dsun.misc.unsafe.memory.access=allow ^
    "-Dpowsybl.config.dirs=%USERPROFILE%\.itools;%ITOOLS_HOME%\etc" "-Dpowsybl.config.name=%ITOOLS_CONFIG%" ^
    -XX:FreqInlineSize=50 -XX:InlineSmallCode=500 -XX:-C1UpdateMethodData -XX:MetaspaceSize=128m ^
    -XX:Tier3InvocationThreshold=60 -XX:Tier3MinInvocationThreshold=30 ^
    -XX:Tier4InvocationThreshold=100000 -XX:Tier4MinInvocationThreshold=2000 -XX:Tier4CompileThreshold=1500000 -XX:Tier4BackEdgeThreshold=1000000 ^
    %JAVA_OPTS% -cp "%ITOOLS_HOME%\share\java\*" com.powsybl.tools.Main %ITOOLS_ARGUMENTS%
if "%~1"=="--help" if %ERRORLEVEL% equ 1 exit /b 0
exit /b %ERRORLEVEL%
