find_package(Qt6 REQUIRED COMPONENTS Network GLOBAL)

target_sources(coffer_widgets PRIVATE
    carryout.cpp carryout.h
    launchrequest.cpp launchrequest.h
    singleinstance.cpp singleinstance.h
)
target_link_libraries(coffer_widgets PRIVATE Qt6::Network)
