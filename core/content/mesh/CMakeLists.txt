target_sources(coffer_core PRIVATE
    camera.cpp camera.h
    mesh.cpp mesh.h
    meshrenderer.cpp meshrenderer.h
    objexport.cpp objexport.h
    rasterizer.cpp rasterizer.h
)
